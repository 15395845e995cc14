package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Explains a downlink, whoever wrote it. */
record Downlinks(DeviceDriver driver, List<CommandForm> commands) {
    Explanation explain(Payload downlink) {
        Octets bytes = new Octets(downlink.bytes());
        if (!Downlink.reachesFirmware(downlink.port())) {
            return unknown(
                    bytes, "FPort " + downlink.port() + " is the network's own. Commands go to FPorts 1 to 223.");
        }
        return CommandForm.find(commands, bytes)
                .map(form -> known(form, downlink))
                .orElseGet(() -> unknown(bytes, CommandForm.whyNone(commands, bytes)));
    }

    private Explanation known(CommandForm form, Payload downlink) {
        Octets bytes = new Octets(downlink.bytes());
        List<String> remarks = new ArrayList<>(form.objections(bytes));
        if (!form.firmware().equals(Versions.ALL)) {
            remarks.add("It needs firmware " + form.firmware().inWords() + ".");
        }
        String summary = driver.interpret(downlink).stream()
                .flatMap(effect -> inWords(effect).stream())
                .findFirst()
                .orElse(form.name());
        return new Explanation(true, summary, form.parts(bytes), remarks);
    }

    private Optional<String> inWords(Effect effect) {
        return Optional.ofNullable(effect.value())
                .flatMap(value -> driver.setting(effect.key())
                        .map(spec -> spec.label() + ": " + driver.describe(effect.key(), value)));
    }

    private Explanation unknown(Octets bytes, String why) {
        return new Explanation(
                false,
                "Not a command of the " + driver.model(),
                Layout.whole(bytes, "Unknown", "not read"),
                List.of(why));
    }
}
