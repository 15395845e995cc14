package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.bench.Workbench;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the console commands for one device. */
final class AtScript {
    private static final String PASSWORD = "password";
    private static final String POWER = "transmitPower";
    private static final String DATA_RATE = "dataRate";
    private static final String SUB_BAND = "subBand";
    private static final String SINGLE_CHANNEL = "singleChannelHz";
    private static final String PORT = "port";
    private static final String PRINT_RECORDS = "printRecords";
    private static final String SLEEP = "sleep";
    private static final int LOG_CAPACITY = 3328;

    static final List<FieldSpec> EXTRAS = List.of(
            new FieldSpec.Typed(PASSWORD, "New console password", "\\d{1,9}", "Give 1 to 9 digits, as text.", true),
            Fields.whole(POWER, "Transmit power (0 is the most)", "", 0, 5),
            Fields.whole(DATA_RATE, "Fixed data rate (DR)", "", 0, AdrCodec.FASTEST),
            Fields.whole(SUB_BAND, "Sub-band (0 for all channels)", "", 0, 12),
            Fields.whole(SINGLE_CHANNEL, "Single channel (0 for none)", "Hz", 0, 928_000_000),
            Fields.whole(PORT, "FPort of measurements", "", 1, Downlink.LAST_APPLICATION_PORT),
            Fields.whole(PRINT_RECORDS, "Print the newest log records", "", 1, LOG_CAPACITY),
            new FieldSpec.Toggle(SLEEP, "Put it to sleep afterwards, which erases its log", null));

    private static final String INSTRUCTIONS =
            "Connect at 9600 baud, and type the console's password (123456 from the factory). Then send one line at a time, and wait for OK.";

    private final Family family;
    private final Firmware firmware;
    private final List<Console.Line> lines = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    AtScript(Family family, Firmware firmware) {
        this.family = family;
        this.firmware = firmware;
    }

    Console.Script write(Map<SettingKey, SettingValue> settings, SettingValue extras) {
        check(settings, extras);
        family.settings()
                .forEach(codec ->
                        Optional.ofNullable(settings.get(codec.key())).ifPresent(value -> addSetting(codec, value)));
        settings.keySet().stream()
                .filter(key -> family.setting(key).isEmpty())
                .forEach(key -> leftOut.add(key + ": this model is not known to have it."));
        addRadio(extras);
        extras.option(PASSWORD).ifPresent(password -> {
            lines.add(new Console.Line("AT+PWORD=" + password, "The new password"));
            warnings.add("Setpoint does not keep the password, and no downlink can change it. Write it down.");
        });
        lines.add(new Console.Line("AT+CFG", "Prints all settings, to paste back as evidence"));
        add(extras, PRINT_RECORDS, "PLDTA", "Prints log records, to paste back as readings");
        addEnding(extras);
        return new Console.Script(INSTRUCTIONS, lines, leftOut, warnings);
    }

    private static void check(Map<SettingKey, SettingValue> settings, SettingValue extras) {
        if (extras.fields().containsKey(DATA_RATE) && settings.containsKey(AdrCodec.KEY)) {
            throw Problem.invalid(
                    Workbench.EXTRAS + "." + DATA_RATE,
                    "The desired setting \"Adaptive data rate\" decides this. Change that instead.");
        }
        if (extras.number(SINGLE_CHANNEL)
                .filter(hertz -> hertz.signum() > 0 && hertz.intValue() < 433_000_000)
                .isPresent()) {
            throw Problem.invalid(
                    Workbench.EXTRAS + "." + SINGLE_CHANNEL, "Give the frequency in hertz, such as 868100000, or 0.");
        }
    }

    private void addSetting(SettingCodec codec, SettingValue value) {
        String name = codec.spec().label();
        if (!codec.spec().isComplete(value)) {
            leftOut.add(name + ": this model cannot hold the desired value.");
            return;
        }
        Versions needed = codec.spec().formOf(value).orElseThrow().firmware();
        Firmware.Has has = firmware.has(needed);
        List<String> commands = codec.typed(value);
        if (has != Firmware.Has.YES) {
            leftOut.add(name + ": it needs firmware " + needed.inWords()
                    + (has == Firmware.Has.NO
                            ? ", and this device runs " + firmware.inWords() + "."
                            : ". Paste the output of AT+CFG or AT+VER=? first."));
        } else if (commands.isEmpty()) {
            leftOut.add(name + ": the console is only known to take whole degrees. It is sent by downlink instead.");
        } else {
            commands.forEach(command -> lines.add(new Console.Line(command, name + ": " + codec.describe(value))));
        }
    }

    private void addRadio(SettingValue extras) {
        if (extras.fields().containsKey(DATA_RATE)) {
            lines.add(new Console.Line(Printout.command("ADR", 0), "A fixed data rate holds only without ADR"));
        }
        add(extras, DATA_RATE, "DR", "The data rate");
        add(extras, POWER, "TXP", "The transmit power, which ADR may change again");
        add(extras, SUB_BAND, "CHE", "The sub-band; only for US915, AU915 and CN470");
        add(extras, SINGLE_CHANNEL, "CHS", "The single channel");
        add(extras, PORT, "PORT", "The port of measurements");
        if (Stream.of(DATA_RATE, POWER, SUB_BAND, SINGLE_CHANNEL).anyMatch(extras.fields()::containsKey)) {
            warnings.add(
                    "A rate, power or channel that does not fit the gateways strands the device. See that it is heard before you unplug it.");
        }
        if (extras.number(PORT)
                .filter(port -> port.intValue() != Uplinks.MEASUREMENT_PORT)
                .isPresent()) {
            warnings.add(
                    "Setpoint reads measurements on FPort 2 only. On any other they are kept raw, or taken for another kind of frame.");
        }
    }

    private void addEnding(SettingValue extras) {
        if (extras.isOn(SLEEP)) {
            lines.add(new Console.Line("AT+SLEEP", "Erases the log, and stops all uplinks"));
            warnings.add(
                    "Sleep erases the device's log, and it sends nothing until its button is held for 3 s. Print or poll the log first.");
        } else if (Stream.of(SUB_BAND, SINGLE_CHANNEL).anyMatch(extras.fields()::containsKey)) {
            lines.add(new Console.Line("ATZ", "Restarts it, for the channels to take effect"));
        } else {
            lines.add(new Console.Line("AT+DISAT", "Locks the console"));
        }
    }

    private void add(SettingValue extras, String field, String name, String purpose) {
        extras.number(field)
                .ifPresent(number ->
                        lines.add(new Console.Line(Printout.command(name, number.longValueExact()), purpose)));
    }
}
