package dev.setpoint.simulator.lht65n;

import static dev.setpoint.simulator.lht65n.Firmware.V1_3_0;
import static dev.setpoint.simulator.lht65n.Firmware.V1_3_1;
import static dev.setpoint.simulator.lht65n.Firmware.V1_4_1;

import dev.setpoint.simulator.lht65n.Command.Action;
import dev.setpoint.simulator.radio.Payload;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Every downlink form of the LHT65N, at its exact length, with the first firmware that has it. */
final class CommandParser {
    private static final Firmware ANY = new Firmware(0, 0, 0);
    private static final String NOT_ZERO = "(?!00)xx";
    private static final String ONE_TO_SIXTY = "(?!00)([0-2]x|3[0-9A-C])";

    private static final List<Form> FORMS = List.of(
            change("01 xxxxxx", ANY, (s, b) -> s.withInterval(interval(b.uint24(1)))),
            action("04 FF", ANY, Action.REBOOT),
            action("04 FE", ANY, Action.FACTORY_RESET),
            action("26 01", V1_4_1, Action.REPORT_STATUS),
            change("A2 0[0159]", ANY, CommandParser::plainExt),
            change("A2 02", V1_3_0, CommandParser::plainExt),
            change("A2 0A", Firmware.V1_3_2, CommandParser::plainExt),
            change("A2 0B", V1_4_1, CommandParser::plainExt),
            change("A2 04 0[123]", V1_3_0, (s, b) -> s.withExt(Ext.CONTACT, b.uint8(2))),
            change("A2 06 xxxx", ANY, (s, b) -> s.withExt(Ext.ADC, b.uint16(2))),
            change("A2 08 01 0[01]", V1_3_0, (s, b) -> s.withExt(Ext.COUNTER, b.uint8(3))),
            new Form(pattern("A2 08 02 xxxxxxxx"), V1_3_0, b -> new Command.SetCount(b.uint32(3))),
            change("A5 00", V1_3_0, (s, b) -> s.withAlarm(new Alarm.Off())),
            change("A5 01", V1_3_1, (s, b) -> s.withAlarm(new Alarm.BuiltIn())),
            change("A5 01" + NOT_ZERO + "xxxx xxxx", V1_3_0, CommandParser::probeLimits),
            change("A5 02" + NOT_ZERO + "xx", V1_3_0, CommandParser::probeChange),
            change("A5 03 0[123] (?!0000)xxxx" + ONE_TO_SIXTY + "xxxx xxxx 0[01]", V1_3_1, CommandParser::multiSample),
            action("A5 FF", V1_3_0, Action.REPORT_ALARM),
            change("A6 xxxx", V1_3_1, CommandParser::builtInCheckInterval),
            change("A7 xxxx xxxx", V1_3_1, CommandParser::builtInRange),
            change("AA 0[01] xxxx xxxx xxxx", ANY, CommandParser::builtInAlarm),
            // Settings of the LoRaWAN stack: 005 everywhere, and 007, which is taken to come with the status frame.
            action("(05|20|25) 0[01] | 21 0[0-4] | 22 01 | 22 00 xxxx | 23" + NOT_ZERO + "| 24 xx", ANY, Action.NONE),
            action("05 0[01] xx 0[01] | 21 05 | 21 00 0[01] | 26 xxxx", V1_4_1, Action.NONE),
            action("32 0[01] xxxx xxxx | 33 0x 0[01]", V1_4_1, Action.NONE),
            // The clock, the log, probe IDs and the LED.
            action("(28|34|A8) 0[01] | 29 xx | 30 xxxxxxxx 00 | 31 xxxxxxxx xxxxxxxx xx | A3 01", ANY, Action.NONE),
            action("36 0[01]", V1_3_1, Action.NONE));

    private CommandParser() {}

    /** Empty if this firmware has no such command. */
    static Optional<Command> parse(Payload bytes, Firmware firmware) {
        String hex = bytes.hex();
        return FORMS.stream()
                .filter(form -> firmware.isAtLeast(form.since())
                        && form.hex().matcher(hex).matches())
                .findFirst()
                .map(form -> form.reader().apply(bytes));
    }

    /** The firmware keeps milliseconds in 32 bits, and raises what is too short. */
    private static Duration interval(int seconds) {
        long millis = (seconds * 1000L) & 0xFFFF_FFFFL;
        return Duration.ofMillis(Math.max(millis, Settings.SHORTEST_INTERVAL.toMillis()));
    }

    private static Settings plainExt(Settings settings, Payload bytes) {
        return settings.withExt(Ext.ofCode(bytes.uint8(1)).orElseThrow());
    }

    private static Settings probeLimits(Settings settings, Payload bytes) {
        return settings.withAlarm(new Alarm.ProbeLimits(bytes.uint8(2), bytes.int16(3), bytes.int16(5)));
    }

    private static Settings probeChange(Settings settings, Payload bytes) {
        return settings.withAlarm(new Alarm.ProbeChange(bytes.uint8(2), bytes.uint8(3)));
    }

    private static Settings multiSample(Settings settings, Payload bytes) {
        return settings.withAlarm(new Alarm.MultiSample(
                bytes.uint8(2), bytes.uint16(3), bytes.uint8(5), bytes.int16(6), bytes.int16(8), bytes.uint8(10) == 1));
    }

    private static Settings builtInCheckInterval(Settings settings, Payload bytes) {
        BuiltInLimits old = settings.builtInLimits();
        return settings.withBuiltInLimits(new BuiltInLimits(bytes.uint16(1), old.lowDegrees(), old.highDegrees()));
    }

    private static Settings builtInRange(Settings settings, Payload bytes) {
        int checkMinutes = settings.builtInLimits().checkMinutes();
        return settings.withBuiltInLimits(new BuiltInLimits(checkMinutes, bytes.int16(1), bytes.int16(3)));
    }

    private static Settings builtInAlarm(Settings settings, Payload bytes) {
        return settings.withAlarm(bytes.uint8(1) == 1 ? new Alarm.BuiltIn() : new Alarm.Off())
                .withBuiltInLimits(new BuiltInLimits(bytes.uint16(2), bytes.int16(4), bytes.int16(6)));
    }

    private static Form change(String hex, Firmware since, Edit edit) {
        return new Form(pattern(hex), since, bytes -> new Command.Change(settings -> edit.apply(settings, bytes)));
    }

    private static Form action(String hex, Firmware since, Action action) {
        return new Form(pattern(hex), since, bytes -> action);
    }

    /** A regular expression over upper-case hex, in which {@code x} is any digit and spaces mean nothing. */
    private static Pattern pattern(String hex) {
        return Pattern.compile(hex.replace(" ", "").replace('x', '.'));
    }

    private interface Edit {
        Settings apply(Settings settings, Payload bytes);
    }

    private record Form(Pattern hex, Firmware since, Function<Payload, Command> reader) {}
}
