package dev.setpoint.persistence.sql;

import org.jooq.impl.AbstractConverter;
import org.jspecify.annotations.Nullable;

/**
 * Text that both databases keep alike. H2 takes any Java string, while PostgreSQL refuses NUL and garbles half of a
 * surrogate pair; both become the replacement character. The generated tables apply this to every text column.
 */
public final class StorableText extends AbstractConverter<String, String> {

    private static final long serialVersionUID = 1L;
    private static final int REPLACEMENT = 0xFFFD;

    public StorableText() {
        super(String.class, String.class);
    }

    public static String of(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isUnstorable(text.charAt(i))) {
                var storable = new StringBuilder(text.length());
                text.codePoints().forEach(point -> storable.appendCodePoint(isUnstorable(point) ? REPLACEMENT : point));
                return storable.toString();
            }
        }
        return text;
    }

    private static boolean isUnstorable(int codePoint) {
        return codePoint == 0 || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE);
    }

    @Override
    public @Nullable String from(@Nullable String stored) {
        return stored;
    }

    @Override
    public @Nullable String to(@Nullable String text) {
        return text == null ? null : of(text);
    }
}
