package dev.setpoint.domain.network;

import java.nio.ByteBuffer;

/**
 * What a webhook or a broker brought.
 *
 * @param type the {@code event} parameter or the topic's last level, for a server whose bodies do not say; else empty
 */
public record Message(String type, ByteBuffer body) {
    public static final int MAX_KILOBYTES = 256;

    public static Message of(String type, byte[] body) {
        return new Message(type, ByteBuffer.wrap(body));
    }
}
