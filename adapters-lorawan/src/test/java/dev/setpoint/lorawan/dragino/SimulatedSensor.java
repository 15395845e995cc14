package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.DRIVER;
import static dev.setpoint.lorawan.dragino.Notation.NOW;
import static dev.setpoint.lorawan.dragino.Notation.value;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.simulator.lht65n.Alarm;
import dev.setpoint.simulator.lht65n.BuiltInLimits;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.Options;
import dev.setpoint.simulator.lht65n.Settings;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.time.Timeline;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;

/** One simulated LHT65N, whose every uplink the driver must understand. */
final class SimulatedSensor implements Network.Endpoint {
    static final String EUI = "A840410000000001";

    private final Timeline timeline = new Timeline(NOW);
    private final Queue<Frame> waiting = new ArrayDeque<>();
    private final List<Finding> findings = new ArrayList<>();
    final Lht65n device;

    SimulatedSensor(String version) {
        device = Lht65n.install(Lht65n.withEui(EUI).firmware(version), (eui, id) -> this, timeline, 1);
        passTenSeconds();
    }

    List<Finding> deliver(Payload downlink) {
        waiting.add(new Frame(downlink.port(), dev.setpoint.simulator.radio.Payload.ofHex(downlink.hex())));
        return pressButton();
    }

    List<Finding> pressButton() {
        findings.clear();
        device.pressButton();
        passTenSeconds();
        return List.copyOf(findings);
    }

    /** Types a script, and returns what a terminal with local echo would show. */
    String type(String script) {
        return script.lines()
                .map(line -> line + "\r\n" + device.type(line) + "\r\n")
                .collect(joining());
    }

    /** Returns what the device really holds. */
    SettingValue held(SettingKey key) {
        Settings settings = device.settings();
        Options options = settings.options();
        return value(String.valueOf(
                switch (key.value()) {
                    case "uplinkInterval" -> settings.interval().toSeconds();
                    case "externalSensor" -> heldSensor(settings);
                    case "alarm" -> heldAlarm(settings.alarm(), settings.builtInLimits());
                    case "ledAlarm" -> options.ledAlarm();
                    case "probeId" -> options.probeId();
                    case "timeSync" -> options.timeSync();
                    case "timeSyncPeriod" -> options.timeSyncDays() * 86_400;
                    case "replay" -> options.replay();
                    case "confirmedUplinks" -> options.confirmed();
                    case "responseLevel" ->
                        List.of("none", "unconfirmed", "confirmed", "mac", "confirmedOrMac", "all")
                                .get(options.responseLevel());
                    case "adr" -> options.adr() ? "on" : "off dataRate=" + options.dataRate();
                    case "rejoinInterval" -> options.rejoinMinutes() * 60;
                    default -> throw new IllegalArgumentException(key.value());
                }));
    }

    @Override
    public void join() {}

    @Override
    public Optional<dev.setpoint.simulator.radio.Downlink> receive(Uplink uplink) {
        Frame frame = uplink.frame();
        Decoded decoded =
                DRIVER.decode(new Payload(frame.port(), frame.payload().hex()), Reception.at(timeline.now()));
        assertThat(decoded.understood()).as("%s: %s", frame, decoded.summary()).isTrue();
        findings.addAll(decoded.findings());
        return Optional.ofNullable(waiting.poll()).map(next -> new dev.setpoint.simulator.radio.Downlink(next, true));
    }

    private void passTenSeconds() {
        Instant limit = timeline.now().plusSeconds(10);
        for (var task = timeline.moveToNextTask(limit); task.isPresent(); task = timeline.moveToNextTask(limit)) {
            task.get().run();
        }
    }

    private static String heldSensor(Settings settings) {
        return switch (settings.ext()) {
            case CONTACT ->
                "contact edge=" + List.of("both", "falling", "rising").get(settings.extOption() - 1);
            case COUNTER -> "counter edge=" + List.of("falling", "rising").get(settings.extOption());
            case ADC -> "adc powerMs=" + settings.extOption();
            default -> settings.ext().name().toLowerCase(Locale.ROOT).replace("_with_time", "Timestamped");
        };
    }

    private static String heldAlarm(Alarm alarm, BuiltInLimits limits) {
        if (alarm instanceof Alarm.BuiltIn) {
            return "builtIn low=%s high=%s checkSeconds=%s"
                    .formatted(limits.lowDegrees(), limits.highDegrees(), limits.checkMinutes() * 60);
        } else if (alarm instanceof Alarm.ProbeLimits probe) {
            return "probe low=%s high=%s checkSeconds=%s"
                    .formatted(
                            BigDecimal.valueOf(probe.lowHundredths(), 2),
                            BigDecimal.valueOf(probe.highHundredths(), 2),
                            probe.sampleSeconds());
        } else if (alarm instanceof Alarm.ProbeChange change) {
            return "fluctuation delta=%s checkSeconds=%s".formatted(change.degrees(), change.sampleSeconds());
        } else if (alarm instanceof Alarm.MultiSample multi) {
            return "multiSample sensor=%s samples=%s low=%s high=%s checkSeconds=%s alarmEnabled=%s"
                    .formatted(
                            List.of("ds18b20", "tmp117", "builtIn").get(multi.sensor() - 1),
                            multi.samples(),
                            multi.lowDegrees(),
                            multi.highDegrees(),
                            multi.sampleSeconds(),
                            multi.alarmOn());
        }
        return "off";
    }
}
