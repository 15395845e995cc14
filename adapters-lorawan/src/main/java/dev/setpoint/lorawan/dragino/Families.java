package dev.setpoint.lorawan.dragino;

import static dev.setpoint.domain.firmware.Versions.ALL;
import static dev.setpoint.domain.firmware.Versions.since;

import dev.setpoint.domain.firmware.Versions;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What each family has, and from which version. Whatever no source gives a family is left out, and so never sent. */
final class Families {
    private static final Map<ExtMode, Versions> LHT65N_MODES = new EnumMap<>(Map.of(
            ExtMode.NONE,
            ALL,
            ExtMode.DS18B20,
            ALL,
            ExtMode.TMP117,
            since(Releases.V1_3_0),
            ExtMode.CONTACT,
            since(Releases.V1_3_0),
            ExtMode.LIGHT,
            ALL,
            ExtMode.ADC,
            ALL,
            ExtMode.COUNTER,
            since(Releases.V1_3_0),
            ExtMode.DS18B20_TIMESTAMPED,
            ALL,
            ExtMode.TMP117_TIMESTAMPED,
            since(Releases.V1_3_2),
            ExtMode.SHT31,
            since(Releases.V1_4_1)));

    private static final Map<ExtMode, Versions> LHT65_MODES = new EnumMap<>(Map.of(
            ExtMode.NONE,
            ALL,
            ExtMode.DS18B20,
            ALL,
            ExtMode.CONTACT,
            since(Releases.LHT65_1_7),
            ExtMode.LIGHT,
            since(Releases.LHT65_1_7),
            ExtMode.ADC,
            since(Releases.LHT65_1_7),
            ExtMode.SHORT_COUNTER,
            Releases.LHT65_1_7_ONLY,
            ExtMode.COUNTER,
            since(Releases.LHT65_1_8),
            ExtMode.DS18B20_TIMESTAMPED,
            since(Releases.LHT65_1_8)));

    static final Family LHT65N = lht65n();
    static final Family PIR = pir();
    static final Family LHT65 = lht65();
    static final Family LHT52 = new Family(
            "LHT52", Family.Dialect.LHT52, Duration.ofMinutes(20), Map.of(), List.of(), List.of(), Commands.lht52());

    private Families() {}

    private static Family lht65n() {
        List<CommandForm> commands = Commands.lht65n(LHT65N_MODES);
        return new Family(
                "LHT65N",
                Family.Dialect.LHT65N,
                Duration.ofMinutes(20),
                LHT65N_MODES,
                List.of(
                        PeriodCodec.INTERVAL,
                        new ExternalSensorCodec(LHT65N_MODES),
                        new AlarmCodec(),
                        SwitchCodec.LED_ALARM,
                        SwitchCodec.PROBE_ID,
                        SwitchCodec.TIME_SYNC,
                        PeriodCodec.TIME_SYNC,
                        SwitchCodec.REPLAY,
                        SwitchCodec.CONFIRMED,
                        ResponseLevelCodec.withEchoes(since(Releases.V1_4_1)),
                        new AdrCodec(),
                        PeriodCodec.REJOIN),
                List.of(
                        Actions.REQUEST_STATUS,
                        Actions.READ_ALARM,
                        Actions.SET_CLOCK,
                        Actions.pollLog(ALL),
                        Actions.SET_COUNTER,
                        Actions.ERASE_LOG,
                        Actions.REBOOT,
                        Actions.FACTORY_RESET,
                        new RawAction(commands)),
                commands);
    }

    /** Its own commands and version numbers are not published, which leaves those of the LoRaWAN stack. */
    private static Family pir() {
        Map<ExtMode, Versions> modes = new EnumMap<>(Map.of(ExtMode.MOTION, ALL));
        LHT65N_MODES.keySet().forEach(mode -> modes.put(mode, ALL));
        List<CommandForm> commands = Commands.pir();
        return new Family(
                "LHT65N-PIR",
                Family.Dialect.PIR,
                Duration.ofMinutes(20),
                modes,
                List.of(
                        PeriodCodec.INTERVAL,
                        SwitchCodec.CONFIRMED,
                        ResponseLevelCodec.withoutEchoes(),
                        new AdrCodec()),
                List.of(Actions.REQUEST_STATUS, Actions.REBOOT, Actions.FACTORY_RESET, new RawAction(commands)),
                commands);
    }

    private static Family lht65() {
        List<CommandForm> commands = Commands.lht65(LHT65_MODES);
        return new Family(
                "LHT65",
                Family.Dialect.LHT65,
                Duration.ofMinutes(10),
                LHT65_MODES,
                List.of(
                        PeriodCodec.INTERVAL,
                        new ExternalSensorCodec(LHT65_MODES),
                        new CableAlarmCodec(),
                        PeriodCodec.LOG,
                        SwitchCodec.CONFIRMED),
                List.of(
                        Actions.SET_DATE,
                        Actions.pollLog(since(Releases.LHT65_1_8)),
                        Actions.SET_SHORT_COUNTER,
                        Actions.ERASE_LOG,
                        Actions.REBOOT,
                        new RawAction(commands)),
                commands);
    }
}
