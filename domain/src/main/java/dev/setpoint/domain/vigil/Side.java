package dev.setpoint.domain.vigil;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The way in which a value is out of line. */
public enum Side {
    LOW("too low"),
    HIGH("too high"),
    FALLING("falling too fast"),
    RISING("rising too fast");

    private final String label;

    Side(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isUpward() {
        return this == HIGH || this == RISING;
    }

    public boolean isLimit() {
        return this == HIGH || this == LOW;
    }

    /** Returns the value that lies further this way. */
    public BigDecimal further(BigDecimal one, @Nullable BigDecimal other) {
        if (other == null) {
            return one;
        }
        return isUpward() ? other.max(one) : other.min(one);
    }
}
