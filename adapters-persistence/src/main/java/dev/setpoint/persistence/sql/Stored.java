package dev.setpoint.persistence.sql;

import dev.setpoint.persistence.StorageException;
import java.util.Locale;

/** Reads back what the domain's types were stored as. */
public final class Stored {

    private Stored() {}

    /** The reverse of {@link Codes#of}. An unknown code is a fault in the data, not in a user's request. */
    public static <E extends Enum<E>> E constant(Class<E> type, String code) {
        try {
            return Enum.valueOf(type, code.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new StorageException(
                    "The database holds \"" + code + "\", which this release does not know as a " + type.getSimpleName()
                            + ".",
                    e);
        }
    }
}
