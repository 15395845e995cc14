package dev.setpoint.cellular.gl601;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.cellular.wire.Cursor;
import dev.setpoint.cellular.wire.DataUnit;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Version;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The firmware's name in data 90. No real one has been seen, so several spellings are read. */
record FirmwareText(String text) {
    private static final int FIRMWARE = 0x06;
    private static final List<Pattern> SPELLINGS = List.of(
            Pattern.compile("R([0-9]{2})A([0-9]{2})V([0-9]{2})(?![0-9])"),
            Pattern.compile("(?<![0-9.])([0-9]{1,3})\\.([0-9]{1,3})(?:\\.([0-9]{1,3}))?(?!\\.?[0-9])"));

    /** The unit is a mask, then entries of a type, a length and a text that ends in 00H. */
    static Optional<FirmwareText> in(DataUnit unit) {
        Cursor content = unit.content();
        if (unit.id() != DataUnit.VERSIONS || !content.has(1)) {
            return Optional.empty();
        }
        content.u8();
        while (content.has(2)) {
            int type = content.u8();
            int length = content.u8();
            if (!content.has(length)) {
                break;
            }
            String text = content.ascii(length);
            if (type == FIRMWARE) {
                return Optional.of(new FirmwareText(text.replace("\0", "")));
            }
        }
        return Optional.empty();
    }

    Optional<Version> version() {
        return SPELLINGS.stream()
                .map(spelling -> spelling.matcher(text))
                .filter(Matcher::find)
                .findFirst()
                .map(parts -> new Version(
                        Integer.parseInt(parts.group(1)),
                        Integer.parseInt(parts.group(2)),
                        Integer.parseInt(requireNonNullElse(parts.group(3), "0"))));
    }

    Finding asFinding() {
        return version()
                .<Finding>map(Finding.Runs::new)
                .orElseGet(() -> new Finding.Warning(
                        "The firmware calls itself " + Text.quoted(text) + ", which holds no version number."));
    }
}
