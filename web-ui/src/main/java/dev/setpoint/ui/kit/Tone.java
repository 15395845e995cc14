package dev.setpoint.ui.kit;

import java.util.Locale;

/** The colour that goes with a word. It never stands alone. */
public enum Tone {
    GOOD,
    BUSY,
    UNSURE,
    CAUTION,
    DRIFT,
    BAD,
    BLOCKED,
    NEUTRAL;

    public String className() {
        return "tone-" + name().toLowerCase(Locale.ROOT);
    }
}
