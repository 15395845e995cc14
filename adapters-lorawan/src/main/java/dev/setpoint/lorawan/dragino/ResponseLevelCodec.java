package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which downlinks the device answers at once. Stack 007 answers with an echo, and stack 005 with a filler. */
record ResponseLevelCodec(SettingSpec spec) implements SettingCodec {
    static final SettingKey KEY = new SettingKey("responseLevel");

    /** In the order of their numbers. */
    static final List<FieldSpec.Option> LEVELS = List.of(
            new FieldSpec.Option("none", "No downlink"),
            new FieldSpec.Option("unconfirmed", "Unconfirmed downlinks"),
            new FieldSpec.Option("confirmed", "Confirmed downlinks"),
            new FieldSpec.Option("mac", "MAC commands"),
            new FieldSpec.Option("confirmedOrMac", "Confirmed downlinks and MAC commands"),
            new FieldSpec.Option("all", "Every downlink, with an echo"));

    static final SettingValue NONE = level(0);
    static final SettingValue ALL = level(5);
    static final Downlink SET_ALL = new Downlink("2105");

    private static final String SET = "21";
    private static final String CONSOLE_NAME = "RPL";

    static ResponseLevelCodec withoutEchoes() {
        return of(olderLevels());
    }

    static ResponseLevelCodec withEchoes(Versions firmware) {
        return of(Stream.concat(olderLevels(), Stream.of(form(LEVELS.get(5), firmware, Evidence.OBSERVED))));
    }

    private static ResponseLevelCodec of(Stream<SettingForm> forms) {
        return new ResponseLevelCodec(new SettingSpec(
                KEY,
                "Response level",
                "Each answer is an extra uplink. It settles a command at once, and an echo also tells of a refusal.",
                forms.toList()));
    }

    private static Stream<SettingForm> olderLevels() {
        return LEVELS.subList(0, 5).stream().map(level -> form(level, Versions.ALL, Evidence.DELIVERED));
    }

    private static SettingForm form(FieldSpec.Option level, Versions firmware, Evidence best) {
        return new SettingForm(level.code(), level.label(), List.of(), firmware, best);
    }

    private static SettingValue level(int number) {
        return SettingValue.ofMode(
                number >= 0 && number < LEVELS.size() ? LEVELS.get(number).code() : "level" + number);
    }

    private static int number(SettingValue value) {
        return LEVELS.stream()
                .map(FieldSpec.Option::code)
                .toList()
                .indexOf(value.mode().orElse(""));
    }

    @Override
    public Optional<Downlink> write(SettingValue value, Firmware firmware) {
        return Optional.of(new Downlink(SET).int8(number(value)));
    }

    @Override
    public Optional<Effect> interpret(Octets command) {
        return command.is(SET, 1) ? Optional.of(effectIfValid(level(command.uint8(1)))) : Optional.empty();
    }

    /** The one echo that shows a level is sent once, and can be lost. */
    @Override
    public boolean willShow(SettingValue value, Firmware firmware) {
        return false;
    }

    @Override
    public String describe(SettingValue value) {
        return number(value) < 0
                ? "unknown"
                : "answers " + Fields.inSentence(LEVELS.get(number(value)).label());
    }

    @Override
    public List<String> typed(SettingValue value) {
        return List.of(Printout.command(CONSOLE_NAME, number(value)));
    }

    @Override
    public List<String> consoleNames() {
        return List.of(CONSOLE_NAME);
    }

    @Override
    public Optional<SettingValue> printed(Printout printout) {
        return printout.whole(CONSOLE_NAME, 0).map(ResponseLevelCodec::level);
    }
}
