package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.setting.Evidence;
import java.util.List;
import java.util.Optional;

/** A batch of temperatures. They carry no times and their order is unconfirmed, so they yield no readings. */
final class MultiSampleFrame {
    private static final int HEADER_LENGTH = 3;
    private static final List<String> SENSORS =
            List.of("DS18B20 probe", "TMP117 probe", "built-in sensor", "SHT31 probe");

    private MultiSampleFrame() {}

    static Optional<Decoded> decode(Octets frame) {
        int samples = (frame.length() - HEADER_LENGTH) / 2;
        if (frame.length() % 2 == 0 || samples < 1 || samples > AlarmForms.MAX_SAMPLES) {
            return Optional.empty();
        }
        BatteryLevel battery = BatteryLevel.inWord(frame.uint16(0));
        int sensor = frame.uint8(2);
        if (!battery.isPossible() || sensor < 1 || sensor > SENSORS.size()) {
            return Optional.empty();
        }
        return Optional.of(Uplinks.aside(
                "Multi-sample: " + Words.count(samples, "sample") + " from the " + SENSORS.get(sensor - 1),
                battery.finding(),
                new Finding.Holds(AlarmCodec.KEY, AlarmMode.MULTI_SAMPLE.value(), Evidence.OBSERVED),
                new Finding.RunsAtLeast(Releases.V1_3_1)));
    }
}
