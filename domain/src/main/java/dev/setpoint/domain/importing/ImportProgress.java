package dev.setpoint.domain.importing;

import dev.setpoint.domain.common.Words;
import java.util.Locale;

/** How far the import that a tenant has under way has got, in rows. */
public record ImportProgress(Phase phase, int done, int total) {
    /** In the order in which they come. A preview stores nothing. */
    public enum Phase {
        READING,
        CHECKING,
        STORING
    }

    public String inWords() {
        return switch (phase) {
            case READING -> "Reading the file";
            case CHECKING -> counted("Checked");
            case STORING -> counted("Stored");
        };
    }

    private String counted(String verb) {
        return String.format(Locale.ROOT, "%s %,d of %s", verb, done, Words.count(total, "row"));
    }
}
