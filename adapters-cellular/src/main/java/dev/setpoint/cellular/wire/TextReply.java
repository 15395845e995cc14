package dev.setpoint.cellular.wire;

import dev.setpoint.domain.driver.Payload;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A device's reply to a command.
 *
 * @param fields those between the sender and the sequence number, empty ones included
 * @param time YYYYMMDDhhmmss on the device's clock
 */
public record TextReply(
        Kind kind, String word, Origin origin, List<String> fields, int sequence, String time, int count, String text)
        implements Frame {
    private static final Pattern FORM = Pattern.compile(
            "\\+(?<kind>ACK|NACK|QRY):(?<word>[A-Z0-9]{1,10}),(?<imei>[0-9]{15}),(?<type>\\p{XDigit}{4}),"
                    + "(?<protocol>[0-9]{1,5}),\\p{XDigit}{0,4},(?<fields>[ -#%-~]*),"
                    + "(?<sequence>\\p{XDigit}{4}),(?<time>[0-9]{14}),(?<count>\\p{XDigit}{4})\\$");
    private static final Pattern SMALL_NUMBER = Pattern.compile("[0-9]{1,3}");

    /** The first word of a reply. */
    public enum Kind {
        ACK,
        NACK,
        QRY
    }

    public TextReply {
        fields = List.copyOf(fields);
    }

    /** Returns empty unless the text is exactly one reply. */
    public static Optional<TextReply> parse(String text) {
        Matcher form = FORM.matcher(text);
        if (text.length() > MAX_BYTES || !form.matches()) {
            return Optional.empty();
        }
        TextReply reply = new TextReply(
                Kind.valueOf(form.group("kind")),
                form.group("word"),
                new Origin(
                        form.group("imei"),
                        form.group("type").toUpperCase(Locale.ROOT),
                        Integer.parseInt(form.group("protocol"))),
                List.of(form.group("fields").split(",", -1)),
                HexFormat.fromHexDigits(form.group("sequence")),
                form.group("time"),
                HexFormat.fromHexDigits(form.group("count")),
                text);
        return Optional.of(reply).filter(TextReply::hasFieldsOfItsKind);
    }

    /** Returns why a NACK refuses. */
    public int cause() {
        return number(1);
    }

    /** Returns of how many QRY frames the answer consists. */
    public int total() {
        return number(0);
    }

    /** Returns a QRY frame's place in its answer, from 1. */
    public int index() {
        return number(1);
    }

    /** Returns what a QRY frame states, in the order of the set command's fields. */
    public List<String> values() {
        return fields.subList(2, fields.size());
    }

    @Override
    public Payload payload() {
        return Payload.ofText(text);
    }

    private boolean hasFieldsOfItsKind() {
        return switch (kind) {
            case ACK -> fields.size() == 1;
            case NACK -> fields.size() == 2 && cause() >= 0;
            case QRY -> fields.size() > 2 && index() >= 1 && index() <= total();
        };
    }

    private int number(int position) {
        String field = fields.get(position);
        return SMALL_NUMBER.matcher(field).matches() ? Integer.parseInt(field) : -1;
    }
}
