package dev.setpoint.persistence.document;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A codec for immutable values that many rows share. It remembers the recent ones, and so reads and writes each once. */
final class Recurring<T> {
    static final int MOST_KEPT = 500;
    static final int LONGEST_KEPT = 16_000;

    private final Codec<T> codec;
    private final Map<String, T> values = new ConcurrentHashMap<>();
    private final Map<T, String> texts = new ConcurrentHashMap<>();

    Recurring(Codec<T> codec) {
        this.codec = codec;
    }

    String encode(T value) {
        String text = texts.get(value);
        if (text == null) {
            text = codec.encode(value);
            keep(texts, value, text, text.length());
        }
        return text;
    }

    T decode(String text) {
        T value = values.get(text);
        if (value == null) {
            value = codec.decode(text);
            keep(values, text, value, text.length());
        }
        return value;
    }

    private static <K, V> void keep(Map<K, V> kept, K key, V value, int length) {
        if (kept.size() >= MOST_KEPT) {
            kept.clear();
        }
        if (length <= LONGEST_KEPT) {
            kept.put(key, value);
        }
    }
}
