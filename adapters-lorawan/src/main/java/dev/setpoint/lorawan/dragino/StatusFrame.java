package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Version;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The answer to the version request: model, version, band, sub-band and battery. */
final class StatusFrame {
    private static final int LENGTH = 7;

    /** The LHT65S and the E5 have no byte of their own that is known. */
    private static final Map<Integer, String> MODELS =
            Map.of(0x0B, "LHT65N", 0x09, "LHT52", 0x1A, "LHT65N-PIR", 0x3F, "LHT65N-VIB");

    private static final WireField BAND = WireField.choice(
            "Band", 1, "EU868", "US915", "IN865", "AU915", "KZ865", "RU864", "AS923", "AS923-1", "AS923-2", "AS923-3",
            "CN470", "EU433", "KR920", "MA869", "AS923-4");

    private StatusFrame() {}

    static Optional<Read> read(Octets frame, Family family) {
        if (frame.length() != LENGTH || frame.isAllZero()) {
            return Optional.empty();
        }
        String model = model(frame);
        if (!model.equals(family.name())) {
            return Optional.of(Read.aside(
                    "Status of another model: " + model, List.of(new Finding.OtherModel(model)), () -> parts(frame)));
        }
        return version(frame.uint16(1)).map(version -> {
            int millivolts = frame.uint16(5);
            List<Finding> findings = BatteryLevel.isPossible(millivolts)
                    ? List.of(new Finding.Runs(version), BatteryLevel.byMillivolts(millivolts))
                    : List.of(new Finding.Runs(version));
            String subBand = subBand(frame.slice(4, 5))
                    .map(number -> " sub-band " + number)
                    .orElse("");
            return Read.aside(
                    "Status: firmware " + version + ", " + BAND.meaning().apply(frame.slice(3, 4)) + subBand,
                    findings,
                    () -> parts(frame));
        });
    }

    private static List<Explanation.Part> parts(Octets frame) {
        return new Layout(frame)
                .add(1, "Model", StatusFrame::model)
                .add(
                        2,
                        "Firmware",
                        nibbles -> version(nibbles.uint16(0))
                                .map(Version::toString)
                                .orElse("not a version"))
                .add(BAND)
                .add(1, "Sub-band", number -> subBand(number).orElse("none"))
                .add(WireField.number(2, "Battery", "mV"))
                .parts();
    }

    private static String model(Octets frame) {
        return MODELS.getOrDefault(frame.uint8(0), "model " + frame.slice(0, 1).hex());
    }

    /** The four nibbles are zero, major, minor and patch. */
    private static Optional<Version> version(int nibbles) {
        return nibbles == 0 || nibbles > 0x0FFF
                ? Optional.empty()
                : Optional.of(new Version(nibbles >> 8, (nibbles >> 4) & 0xF, nibbles & 0xF));
    }

    private static Optional<String> subBand(Octets number) {
        return number.is("FF") || number.is("00") ? Optional.empty() : Optional.of(String.valueOf(number.uint8(0)));
    }
}
