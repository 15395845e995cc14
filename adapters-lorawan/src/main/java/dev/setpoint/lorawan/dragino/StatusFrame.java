package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Version;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The answer to the version request: model, version, band, sub-band and battery. */
final class StatusFrame {
    private static final int LENGTH = 7;
    private static final int LHT65N = 0x0B;
    private static final int NO_SUB_BAND = 0xFF;
    private static final Map<Integer, String> OTHER_MODELS =
            Map.of(0x09, "LHT52", 0x1A, "LHT65N-PIR", 0x3F, "LHT65N-VIB");

    /** Numbered from 1. */
    private static final List<String> BANDS = List.of(
            "EU868", "US915", "IN865", "AU915", "KZ865", "RU864", "AS923", "AS923-1", "AS923-2", "AS923-3", "CN470",
            "EU433", "KR920", "MA869", "AS923-4");

    private StatusFrame() {}

    static Optional<Decoded> decode(Octets frame) {
        if (frame.length() != LENGTH || frame.isAllZero()) {
            return Optional.empty();
        }
        int model = frame.uint8(0);
        if (model != LHT65N) {
            String name = OTHER_MODELS.getOrDefault(
                    model, "model " + frame.slice(0, 1).hex());
            return Optional.of(Uplinks.aside("Status of another model: " + name, new Finding.OtherModel(name)));
        }
        return version(frame.uint16(1)).map(version -> {
            String summary = "Status: firmware " + version + ", " + band(frame.uint8(3), frame.uint8(4));
            int millivolts = frame.uint16(5);
            return BatteryLevel.isPossible(millivolts)
                    ? Uplinks.aside(summary, new Finding.Runs(version), BatteryLevel.byMillivolts(millivolts))
                    : Uplinks.aside(summary, new Finding.Runs(version));
        });
    }

    /** The four nibbles are zero, major, minor and patch. */
    private static Optional<Version> version(int nibbles) {
        return nibbles == 0 || nibbles > 0x0FFF
                ? Optional.empty()
                : Optional.of(new Version(nibbles >> 8, (nibbles >> 4) & 0xF, nibbles & 0xF));
    }

    private static String band(int band, int subBand) {
        String name = band >= 1 && band <= BANDS.size() ? BANDS.get(band - 1) : "band " + band;
        return subBand == NO_SUB_BAND || subBand == 0 ? name : name + " sub-band " + subBand;
    }
}
