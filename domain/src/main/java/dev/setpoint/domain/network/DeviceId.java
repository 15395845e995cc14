package dev.setpoint.domain.network;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The id printed on a device, a DevEUI or an IMEI, in upper case. */
public record DeviceId(String value) implements Comparable<DeviceId> {
    private static final Pattern FORM = Pattern.compile("[0-9A-F]{16}|[0-9]{15}");
    private static final Pattern DECORATION = Pattern.compile("^0X|[\\s:-]");

    public DeviceId {
        if (!FORM.matcher(value).matches()) {
            throw refusal("id", value);
        }
    }

    /** Reads an id as people write it: in either case, with spaces, colons, dashes or a leading 0x. */
    public static Optional<DeviceId> tryParse(String text) {
        if (FORM.matcher(text).matches()) {
            return Optional.of(new DeviceId(text));
        }
        String bare = DECORATION.matcher(text.strip().toUpperCase(Locale.ROOT)).replaceAll("");
        return FORM.matcher(bare).matches() ? Optional.of(new DeviceId(bare)) : Optional.empty();
    }

    public static DeviceId parse(String field, String text) {
        return tryParse(text).orElseThrow(() -> refusal(field, text));
    }

    /** Reads the id in an address, where one that cannot exist is simply not found. */
    public static DeviceId inAddress(String text) {
        return tryParse(text).orElseThrow(() -> Problem.notFound("device " + Text.quoted(text)));
    }

    private static Problem refusal(String field, String text) {
        return Problem.invalid(
                field,
                Text.quoted(text)
                        + " is not a device id. Give the DevEUI, 16 hex digits such as A84041000181C2F7, or the IMEI, 15 digits.");
    }

    @Override
    public int compareTo(DeviceId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
