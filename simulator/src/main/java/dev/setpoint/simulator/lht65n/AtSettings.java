package dev.setpoint.simulator.lht65n;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The AT commands that read and write {@link Settings}. */
final class AtSettings {
    /** The retry count and the FCnt flag of stack 007. Retries are not simulated, so these never change. */
    private static final String RETRY_DEFAULTS = ",7,0";

    record Entry(String name, Function<Settings, String> read, BiFunction<Settings, AtArguments, Settings> write) {}

    private AtSettings() {}

    static List<Entry> of(Firmware firmware) {
        List<Entry> all = List.of(
                flag("ADR", Options::adr, Options::withAdr),
                number("DR", Options::dataRate, Options::withDataRate),
                confirmedMode(firmware),
                new Entry("TDC", s -> list(s.interval().toMillis()), AtSettings::interval),
                number("RJTDC", Options::rejoinMinutes, Options::withRejoinMinutes),
                number("RPL", Options::responseLevel, Options::withResponseLevel),
                flag("SYNCMOD", Options::timeSync, Options::withTimeSync),
                number("SYNCTDC", Options::timeSyncDays, Options::withTimeSyncDays),
                flag("PNACKMD", Options::replay, Options::withReplay),
                flag("PID", Options::probeId, Options::withProbeId),
                new Entry("EXT", AtSettings::extText, AtSettings::ext),
                new Entry("WMOD", s -> alarmText(s.alarm()), (s, a) -> s.withAlarm(alarm(a))),
                new Entry("ARTEMP", s -> rangeText(s.builtInLimits()), AtSettings::builtInRange),
                new Entry("CITEMP", s -> list(s.builtInLimits().checkMinutes()), AtSettings::builtInCheckInterval),
                flag("LEDALARM", Options::ledAlarm, Options::withLedAlarm));
        return all.stream()
                .filter(entry -> !entry.name().equals("LEDALARM") || firmware.isAtLeast(Firmware.V1_3_1))
                .toList();
    }

    private static Entry flag(
            String name, Function<Options, Boolean> read, BiFunction<Options, Boolean, Options> write) {
        return new Entry(
                name, s -> bit(read.apply(s.options())), (s, a) -> s.withOptions(o -> write.apply(o, a.onlyFlag())));
    }

    private static Entry number(
            String name, Function<Options, Integer> read, BiFunction<Options, Integer, Options> write) {
        return new Entry(
                name, s -> list(read.apply(s.options())), (s, a) -> s.withOptions(o -> write.apply(o, a.only())));
    }

    private static Entry confirmedMode(Firmware firmware) {
        if (!firmware.hasStack007()) {
            return flag("CFM", Options::confirmed, Options::withConfirmed);
        }
        return new Entry("CFM", s -> bit(s.options().confirmed()) + RETRY_DEFAULTS, (s, a) -> {
            if (a.count() > 1) {
                Ranges.require("The retry count", a.exactly(3).at(1), 0, 255);
                Ranges.require("The FCnt flag", a.at(2), 0, 1);
            }
            return s.withOptions(o -> o.withConfirmed(a.flag(0)));
        });
    }

    private static Settings interval(Settings settings, AtArguments arguments) {
        return settings.withInterval(Duration.ofMillis(arguments.only(0, AtArguments.UINT32_MAX)));
    }

    private static String extText(Settings settings) {
        return switch (settings.ext()) {
            case CONTACT, ADC, COUNTER -> list(settings.ext().code(), settings.extOption());
            default -> list(settings.ext().code());
        };
    }

    private static Settings ext(Settings settings, AtArguments arguments) {
        Ext ext = Ext.ofCode(arguments.at(0)).orElseThrow(() -> new IllegalArgumentException("No such Ext"));
        return switch (ext) {
            case CONTACT -> settings.withExt(ext, arguments.exactly(2).within(1, 1, 3));
            case ADC -> settings.withExt(ext, arguments.exactly(2).within(1, 0, 0xFFFF));
            case COUNTER -> settings.withExt(ext, arguments.exactly(2).within(1, 0, 1));
            default -> {
                arguments.exactly(1);
                yield settings.withExt(ext);
            }
        };
    }

    private static String alarmText(Alarm alarm) {
        if (alarm instanceof Alarm.ProbeLimits limits) {
            return list(1, limits.sampleSeconds(), degrees(limits.lowHundredths()), degrees(limits.highHundredths()));
        }
        if (alarm instanceof Alarm.ProbeChange change) {
            return list(2, change.sampleSeconds(), change.degrees());
        }
        if (alarm instanceof Alarm.MultiSample multi) {
            return list(
                    3,
                    multi.sensor(),
                    multi.sampleSeconds(),
                    multi.samples(),
                    multi.lowDegrees(),
                    multi.highDegrees(),
                    bit(multi.alarmOn()));
        }
        return bit(alarm instanceof Alarm.BuiltIn);
    }

    /** The manual types the probe's limits in whole degrees only, though the downlink has hundredths. */
    private static Alarm alarm(AtArguments a) {
        if (a.count() == 1) {
            return a.flag(0) ? new Alarm.BuiltIn() : new Alarm.Off();
        }
        return switch (a.within(0, 1, 3)) {
            case 1 ->
                new Alarm.ProbeLimits(a.exactly(4).at(1), 100 * a.within(2, -327, 327), 100 * a.within(3, -327, 327));
            case 2 -> new Alarm.ProbeChange(a.exactly(3).at(1), a.at(2));
            default -> new Alarm.MultiSample(a.exactly(7).at(1), a.at(2), a.at(3), a.at(4), a.at(5), a.flag(6));
        };
    }

    private static String rangeText(BuiltInLimits limits) {
        return list(limits.lowDegrees(), limits.highDegrees());
    }

    private static Settings builtInRange(Settings settings, AtArguments arguments) {
        int checkMinutes = settings.builtInLimits().checkMinutes();
        return settings.withBuiltInLimits(
                new BuiltInLimits(checkMinutes, arguments.exactly(2).at(0), arguments.at(1)));
    }

    private static Settings builtInCheckInterval(Settings settings, AtArguments arguments) {
        BuiltInLimits old = settings.builtInLimits();
        return settings.withBuiltInLimits(new BuiltInLimits(arguments.only(), old.lowDegrees(), old.highDegrees()));
    }

    private static String degrees(int hundredths) {
        return BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString();
    }

    private static String bit(boolean on) {
        return on ? "1" : "0";
    }

    private static String list(Object... values) {
        return Arrays.stream(values).map(String::valueOf).collect(Collectors.joining(","));
    }
}
