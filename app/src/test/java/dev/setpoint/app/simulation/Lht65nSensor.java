package dev.setpoint.app.simulation;

import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.lht65n.Alarm;
import dev.setpoint.simulator.lht65n.Ext;
import dev.setpoint.simulator.lht65n.Firmware;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.ReceivedDownlink;
import dev.setpoint.simulator.lht65n.Settings;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.RadioLink;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** An LHT65N, LHT65S or LHT65N-E5. */
final class Lht65nSensor extends Sensor {
    private static final List<Firmware> VERSIONS = Stream.of("1.2.0", "1.3.0", "1.3.1", "1.3.2", "1.4.1", "1.5.6")
            .map(Firmware::of)
            .toList();

    private final Lht65n device;

    Lht65nSensor(Simulation simulation, Network network, DeviceId id, RandomGenerator dice, Runnable queueWipe) {
        super(id, queueWipe);
        device = simulation.add(
                network,
                Lht65n.withEui(id.value())
                        .firmware(Luck.oneOf(dice, VERSIONS))
                        .climate(Climate.FREEZER)
                        .firstUplinkAfter(Duration.ofSeconds(dice.nextInt(10, 1200))));
    }

    @Override
    RadioLink radio() {
        return device.radio();
    }

    @Override
    String version() {
        return device.firmware().toString();
    }

    @Override
    public Map<Setting, String> holds() {
        Settings settings = device.settings();
        return Map.of(
                Setting.INTERVAL, String.valueOf(settings.interval().toSeconds()),
                Setting.SOCKET, socket(settings.ext().name()),
                Setting.ALARM,
                        settings.alarm() instanceof Alarm.ProbeLimits limits
                                ? "{'mode':'probe','low':%d,'high':%d}"
                                        .formatted(limits.lowHundredths() / 100, limits.highHundredths() / 100)
                                : socket(settings.alarm().getClass().getSimpleName()),
                Setting.LED, String.valueOf(settings.options().ledAlarm()));
    }

    @Override
    public List<String> unsupported() {
        return device.unsupportedDownlinks().stream()
                .map(ReceivedDownlink::toString)
                .toList();
    }

    @Override
    public boolean canHold(Setting setting, String value) {
        if (setting == Setting.LED || value.contains("probe")) {
            return device.firmware().isAtLeast(Firmware.V1_3_1);
        }
        return value.contains("sht31")
                ? device.firmware().isAtLeast(Firmware.V1_4_1)
                : !value.contains("tmp117") || device.firmware().isAtLeast(Firmware.V1_3_0);
    }

    @Override
    public void reboot() {
        device.reboot();
    }

    @Override
    public void factoryReset() {
        device.factoryReset();
    }

    @Override
    public void upgrade(RandomGenerator dice) {
        device.upgradeFirmware(VERSIONS.get(dice.nextInt(VERSIONS.indexOf(device.firmware()), VERSIONS.size())));
    }

    @Override
    public void changeByCable(RandomGenerator dice) {
        device.changeByCable(settings -> switch (dice.nextInt(3)) {
            case 0 -> settings.withInterval(anyInterval(dice));
            case 1 -> settings.withExt(settings.ext() == Ext.NONE ? Ext.DS18B20 : Ext.NONE);
            default -> settings.withAlarm(new Alarm.Off());
        });
    }

    @Override
    public void ignoreWrites(boolean ignore) {
        device.ignoreWrites(ignore);
    }

    @Override
    public void setWarm(boolean warm) {
        if (warm) {
            device.warmUp();
        } else {
            device.coolDown();
        }
    }
}
