package dev.setpoint.domain.notice;

import java.nio.ByteBuffer;

/** A file that goes with a mail. */
public record Attachment(String fileName, String mediaType, ByteBuffer content) {
    public Attachment {
        content = content.asReadOnlyBuffer();
    }

    public Attachment(String fileName, String mediaType, byte[] bytes) {
        this(fileName, mediaType, ByteBuffer.wrap(bytes.clone()));
    }

    public byte[] bytes() {
        byte[] bytes = new byte[content.remaining()];
        content.duplicate().get(bytes);
        return bytes;
    }
}
