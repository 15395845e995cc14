package dev.setpoint.cellular.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Cuts one connection's stream into frames.
 *
 * <p>Every frame ends in "$", and binary content can hold that byte too. So at each "$" it looks back for the start of
 * a valid frame that ends just there, and drops whatever came before that. It never waits on a length field, so a
 * damaged one holds up nothing, and it decides byte by byte, so the cuts of the stream make no difference. The price is
 * that a report whose data held another whole valid frame would be lost to that frame.
 */
public final class Framer {
    private static final byte[] NOTHING = {};
    private static final int FIRST_CAPACITY = 128;

    private byte[] pending = NOTHING;
    private int size;
    private long sinceLastFrame;

    /** Takes the next bytes, and returns the frames that they complete. */
    public List<Frame> feed(byte[] bytes) {
        List<Frame> frames = new ArrayList<>();
        for (byte next : bytes) {
            sinceLastFrame++;
            if (size > 0 || isHeader(next)) {
                append(next);
            }
            if (next == BinaryFrames.END) {
                binaryEndingHere().or(this::textEndingHere).ifPresent(frame -> {
                    frames.add(frame);
                    pending = NOTHING;
                    size = 0;
                    sinceLastFrame = 0;
                });
            }
        }
        return frames;
    }

    public long bytesSinceLastFrame() {
        return sinceLastFrame;
    }

    private void append(byte next) {
        if (size == 2 * Frame.MAX_BYTES) {
            System.arraycopy(pending, Frame.MAX_BYTES, pending, 0, Frame.MAX_BYTES);
            size = Frame.MAX_BYTES;
        } else if (size == pending.length) {
            pending = Arrays.copyOf(pending, Math.max(FIRST_CAPACITY, 2 * size));
        }
        pending[size++] = next;
    }

    private Optional<Frame> binaryEndingHere() {
        for (int start = size - 2; start >= earliestStart(); start--) {
            if (isHeader(pending[start])) {
                Optional<Frame> frame = BinaryFrames.parse(pending, start, size);
                if (frame.isPresent()) {
                    return frame;
                }
            }
        }
        return Optional.empty();
    }

    /** Only the last start counts: an earlier one is that of a reply which lost its end. */
    private Optional<TextReply> textEndingHere() {
        for (int start = size - 2; start >= earliestStart() && isInsideText(pending[start]); start--) {
            if (startsWith(start, "+ACK:") || startsWith(start, "+NACK:") || startsWith(start, "+QRY:")) {
                return TextReply.parse(new String(pending, start, size - start, US_ASCII));
            }
        }
        return Optional.empty();
    }

    private int earliestStart() {
        return Math.max(0, size - Frame.MAX_BYTES);
    }

    private boolean startsWith(int start, String prefix) {
        for (int i = 0; i < prefix.length(); i++) {
            if (start + i == size || pending[start + i] != prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isHeader(byte value) {
        return value == BinaryFrames.LIVE || value == BinaryFrames.STORED;
    }

    private static boolean isInsideText(byte value) {
        return value >= ' ' && value <= '~' && value != BinaryFrames.END;
    }
}
