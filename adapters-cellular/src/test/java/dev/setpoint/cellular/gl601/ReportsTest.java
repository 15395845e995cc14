package dev.setpoint.cellular.gl601;

import static dev.setpoint.cellular.gl601.Values.COLD;
import static dev.setpoint.cellular.gl601.Values.DRIVER;
import static dev.setpoint.cellular.gl601.Values.INTERNAL;
import static dev.setpoint.cellular.wire.Samples.NOW;
import static dev.setpoint.cellular.wire.Samples.SECONDS;
import static dev.setpoint.cellular.wire.Samples.ascii;
import static dev.setpoint.cellular.wire.Samples.live;
import static dev.setpoint.cellular.wire.Samples.record;
import static dev.setpoint.cellular.wire.Samples.reply;
import static dev.setpoint.cellular.wire.Samples.sensor;
import static dev.setpoint.cellular.wire.Samples.stored;
import static dev.setpoint.cellular.wire.Samples.temperature;
import static dev.setpoint.cellular.wire.Samples.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Finding.Limit.State;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static final int HOUR = 3600;

    private final Map<SettingKey, SettingValue> held = new HashMap<>();
    private final Set<Integer> marks = new HashSet<>();
    private int count;

    @Test
    void readingsComeFromAnyRecordAndMarkersAreNoValue() {
        String sensors = unit(
                122,
                "03" + sensor(0, -185, 0xFF, SECONDS) + sensor(1, 0x8000, 0xFF, 0) + sensor(9, 0x8000, 40, SECONDS));
        Decoded decoded = hear(live(record(
                SECONDS,
                1,
                0xE7,
                0,
                temperature(45, SECONDS),
                sensors,
                unit(97, "010E100F00"),
                temperature(0x8000, SECONDS),
                unit(10, ""))));

        assertThat(decoded.all(Finding.Dated.class))
                .extracting(dated -> dated.channel() + " " + dated.measurement().values())
                .containsExactly(
                        "0 {TEMPERATURE=4.50, BATTERY_VOLTAGE=3.600, BATTERY_PERCENT=15}",
                        "1 {TEMPERATURE=-18.50}",
                        "10 {HUMIDITY=40.0}");
        assertThat(decoded.findings()).contains(new Finding.Battery(true)).noneMatch(Finding.Warning.class::isInstance);
    }

    @Test
    void onlyLiveFramesSpeakOfTheBattery() {
        assertThat(hear(stored(record(SECONDS, 1, 0x20, 3, unit(10, "05")))).has(Finding.Battery.class))
                .isFalse();
        assertThat(hear(live(record(SECONDS, 2, 0x20, 3, unit(10, "14")))).findings())
                .contains(new Finding.Battery(true));
        assertThat(hear(live(record(SECONDS, 3, 0x20, 0, unit(10, "10")))).findings())
                .contains(new Finding.Battery(false));
    }

    @Test
    void alarmsOfOneSecondKeepTheirOrder() {
        Decoded decoded = hear(live(
                record(
                        SECONDS,
                        1007,
                        0x80,
                        0x63,
                        unit(122, "02" + sensor(0, 10, 11, SECONDS) + sensor(3, 50, 91, SECONDS))),
                record(SECONDS, 1008, 0x80, 0x43),
                record(SECONDS, 1009, 0x79, 1),
                record(SECONDS, 1010, 0x80, 0x7A)));

        assertThat(decoded.all(Finding.Limit.class))
                .containsExactly(
                        new Finding.Limit(4, Metric.HUMIDITY, State.HIGH, NOW.plusMillis(7), new BigDecimal("91.0")),
                        new Finding.Limit(4, Metric.HUMIDITY, State.NORMAL, NOW.plusMillis(8), null),
                        new Finding.Limit(0, Metric.TEMPERATURE, State.LOW, NOW.plusMillis(9), null));
    }

    @Test
    void onlyALiveReadingWithinHeldLimitsIsQuiet() {
        assertThat(hear(live(reading(50, SECONDS))).has(Finding.Limit.class)).isFalse();
        held.put(INTERNAL, COLD);
        assertThat(hear(live(reading(80, SECONDS))).all(Finding.Limit.class))
                .extracting(Finding.Limit::state)
                .containsExactly(State.QUIET);
        assertThat(hear(live(reading(81, SECONDS))).has(Finding.Limit.class)).isFalse();
        assertThat(hear(stored(reading(50, SECONDS))).has(Finding.Limit.class)).isFalse();
    }

    @Test
    void recordThatComesAgainIsSkipped() {
        String record = reading(50, SECONDS);

        assertThat(hear(live(record, record)).all(Finding.Marked.class)).hasSize(1);
        assertThat(hear(stored(record)).findings()).isEmpty();
    }

    @Test
    void restartComesBeforeTheVersion() {
        Map.of("1.2.3", "1.2.3", "GL601 V1.05", "1.5.0", "GL601R01A02V03M128", "1.2.3")
                .forEach((text, version) -> assertThat(
                                hear(live(startUp(7, text))).findings())
                        .containsSubsequence(new Finding.Restarts(), new Finding.Runs(Version.parse(version))));
        Decoded unknown = hear(live(startUp(7, "beta")));

        assertThat(unknown.summary()).contains("firmware update");
        assertThat(unknown.all(Finding.Warning.class).get(0).text()).contains("\"beta\"");
    }

    @Test
    void liveFrameShowsTheOffsetUntilTheDeviceStatesIt() {
        assertThat(timeOf(live(reading(50, SECONDS + 2 * HOUR - 30)))).isEqualTo(NOW.minusSeconds(30));
        assertThat(timeOf(stored(reading(50, SECONDS)))).isEqualTo(NOW.minusSeconds(2 * HOUR));

        assertThat(stateZone("-20,0").all(Finding.Holds.class))
                .extracting(Finding.Holds::evidence)
                .containsExactly(Evidence.VERIFIED);
        assertThat(timeOf(live(reading(50, SECONDS - 6 * HOUR)))).isEqualTo(NOW.minusSeconds(HOUR));
    }

    @Test
    void liveFrameDecidesOnDaylightSaving() {
        stateZone("+4,1");
        assertThat(timeOf(live(reading(50, SECONDS + 2 * HOUR)))).isEqualTo(NOW);
        stateZone("+4,1");
        assertThat(timeOf(stored(reading(50, SECONDS + HOUR)))).isEqualTo(NOW.minusSeconds(HOUR));
        assertThat(timeOf(live(reading(50, SECONDS + HOUR)))).isEqualTo(NOW);
    }

    @Test
    void factoryRestoreForgetsTheOffset() {
        stateZone("+32,0");

        assertThat(hear(stored(startUp(3, "1.0"))).summary()).contains("factory restore");
        assertThat(timeOf(stored(reading(50, SECONDS)))).isEqualTo(NOW);
    }

    @Test
    void timeThatCannotBeRightIsReplacedOnlyIfLive() {
        for (long time : List.of(86_400L, SECONDS + 301)) {
            Decoded live = hear(live(reading(50, time)));
            Decoded stored = hear(stored(reading(50, time)));

            assertThat(live.all(Finding.Dated.class))
                    .singleElement()
                    .matches(dated -> dated.estimated() && dated.at().equals(NOW));
            assertThat(stored.has(Finding.Dated.class)).isFalse();
            assertThat(List.of(live, stored)).allMatch(decoded -> decoded.has(Finding.Warning.class));
        }
    }

    private Decoded stateZone(String fields) {
        return hear(ascii(reply("QRY", "TMA", "1,1,," + fields + ",,ntp.example,123", "0001")));
    }

    private String startUp(int event, String firmware) {
        String text = Payload.ofText(firmware + "\0").hex();
        return record(SECONDS, count++, 0x01, event, unit(90, "8008024100" + unit(6, text)));
    }

    private String reading(int tenths, long time) {
        return record(time, count++, 0x22, 0, temperature(tenths, time));
    }

    private Instant timeOf(byte[] frame) {
        return hear(frame).all(Finding.Dated.class).get(0).at();
    }

    private Decoded hear(byte[] frame) {
        Decoded decoded = DRIVER.decode(Payload.of(0, frame), new Reception(NOW, null, null, held, marks));
        decoded.all(Finding.Holds.class).forEach(holds -> held.put(holds.key(), holds.value()));
        decoded.all(Finding.Marked.class).forEach(marked -> marks.add(marked.mark()));
        return decoded;
    }
}
