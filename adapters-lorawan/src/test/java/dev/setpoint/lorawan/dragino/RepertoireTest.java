package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.NOW;
import static dev.setpoint.lorawan.dragino.Notation.firmware;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Feature;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.simulator.kin.Repertoire;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No model is sent bytes that its firmware lacks, as the simulator's own parsers judge them. */
class RepertoireTest {
    private static final List<String> LHT65N_LINE =
            List.of("1.2.0", "1.3.0", "1.3.1", "1.3.2", "1.3.3", "1.4.0", "1.4.1", "1.5.6");
    private static final List<String> LHT65_LINE = List.of("1.5.0", "1.6.0", "1.7.0", "1.8.0");

    /** Every model and version, with everything that could truthfully be known about it. */
    static Stream<String[]> knowledge() {
        return Notation.DRIVERS.all().stream()
                .filter(driver -> !driver.settings().isEmpty())
                .map(DeviceDriver::model)
                .flatMap(model -> {
                    List<String> line = model.equals("LHT65")
                            ? LHT65_LINE
                            : model.equals("LHT65N") ? LHT65N_LINE : List.of("1.2.0", "1.5.6");
                    return line.stream()
                            .flatMap(runs -> Stream.concat(
                                            Stream.of("?", runs),
                                            line.subList(0, line.indexOf(runs) + 1).stream()
                                                    .map(floor -> floor + "+"))
                                    .map(known -> new String[] {model, runs, known}));
                });
    }

    @ParameterizedTest(name = "{0} runs {1}, known as {2}")
    @MethodSource("knowledge")
    void everyCommandIsOneThatTheFirmwareHas(String model, String runs, String known) {
        DeviceDriver driver = Notation.DRIVERS.of(model);
        AnyValue any = new AnyValue((model + runs + known).hashCode());
        List<Payload> sent = new ArrayList<>();
        // The values of every model, since a rollout can reach a mixed fleet.
        for (DeviceDriver other : Notation.DRIVERS.all()) {
            other.settings()
                    .forEach(spec -> spec.forms().forEach(form -> {
                        SettingValue value = any.of(spec, form);
                        driver.encodeIfHeld(spec.key(), value, firmware(known))
                                .ifKnown()
                                .ifPresent(sent::add);
                        driver.readBack(spec.key(), value, firmware(known)).ifPresent(sent::add);
                    }));
            for (ActionSpec spec : other.actions()) {
                for (int i = 0; i < (spec.name().equals("rawDownlink") ? 300 : 3); i++) {
                    driver.encode(any.of(spec), new Occasion(firmware(known), NOW, Map.of()))
                            .ifKnown()
                            .ifPresent(sent::add);
                }
            }
        }

        assertThat(sent)
                .hasSizeGreaterThan(10)
                .filteredOn(payload -> !payload.hex().equals("2601"))
                .allSatisfy(payload -> {
                    assertThat(Repertoire.has(model, runs, payload.hex()))
                            .as(payload.hex())
                            .isTrue();
                    assertThat(driver.explainDownlink(payload).understood())
                            .as(payload.hex())
                            .isTrue();
                });
    }

    @Test
    void anLht52IsSentNothing() {
        DeviceDriver driver = Notation.DRIVERS.of("LHT52");

        assertThat(Feature.of(driver)).isEmpty();
        assertThat(driver.versionRequest()).isEmpty();
    }
}
