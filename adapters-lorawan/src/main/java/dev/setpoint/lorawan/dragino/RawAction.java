package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;

/** An admin's own bytes. Like any others, they reach only a model and firmware that are known to have them. */
record RawAction(List<CommandForm> commands) implements ActionCodec {
    private static final String HEX = "hex";
    private static final String PORT = "port";
    private static final String PATH = ActionSpec.PARAMETERS + "." + HEX;

    private static final ActionSpec SPEC = new ActionSpec(
            "rawDownlink",
            "Raw downlink",
            "For commands that have no form here. The bytes must be a command of the device's model and firmware, and they void the evidence for what they may touch.",
            List.of(
                    new FieldSpec.Typed(
                            HEX, "Bytes", "[ \\p{XDigit}xX:,-]{2,200}", "Give hex, such as 32 01 05A0 0B40.", false),
                    Fields.byDefault(
                            Downlink.PORT, Fields.whole(PORT, "FPort", "", 1, Downlink.LAST_APPLICATION_PORT))),
            Versions.ALL,
            ActionSpec.Risk.HAZARDOUS,
            ActionSpec.Sign.NONE);

    @Override
    public ActionSpec spec() {
        return SPEC;
    }

    @Override
    public void check(SettingValue parameters) {
        formOf(payload(parameters));
    }

    @Override
    public Encoding encode(SettingValue parameters, Occasion occasion) {
        Payload payload = payload(parameters);
        return Encoding.on(occasion.firmware(), formOf(payload).firmware(), "This command", () -> payload);
    }

    @Override
    public String describe(SettingValue parameters) {
        Payload payload = payload(parameters);
        return "Raw downlink " + payload.hex() + " on FPort " + payload.port();
    }

    private CommandForm formOf(Payload payload) {
        Octets bytes = new Octets(payload.bytes());
        CommandForm form = CommandForm.find(commands, bytes)
                .orElseThrow(() -> Problem.invalid(PATH, CommandForm.whyNone(commands, bytes)));
        form.objections(bytes).stream().findFirst().ifPresent(objection -> {
            throw Problem.invalid(PATH, objection);
        });
        return form;
    }

    private static Payload payload(SettingValue parameters) {
        return Payload.parse(
                PATH, Fields.integer(parameters, PORT), parameters.option(HEX).orElseThrow());
    }
}
