package dev.setpoint.cellular.gl601;

import static dev.setpoint.cellular.gl601.Values.COLD;
import static dev.setpoint.cellular.gl601.Values.DAMP;
import static dev.setpoint.cellular.gl601.Values.DRIVER;
import static dev.setpoint.cellular.gl601.Values.EDDYSTONE;
import static dev.setpoint.cellular.gl601.Values.HUMIDITY;
import static dev.setpoint.cellular.gl601.Values.INTERNAL;
import static dev.setpoint.cellular.gl601.Values.SENSOR;
import static dev.setpoint.cellular.gl601.Values.SLOT_IN_USE;
import static dev.setpoint.cellular.gl601.Values.TEMPERATURE;
import static dev.setpoint.cellular.gl601.Values.UNKNOWN;
import static dev.setpoint.cellular.gl601.Values.WTH301;
import static dev.setpoint.cellular.gl601.Values.verified;
import static dev.setpoint.cellular.wire.Samples.COLD_CHAIN;
import static dev.setpoint.cellular.wire.Samples.IMEI;
import static dev.setpoint.cellular.wire.Samples.NOW;
import static dev.setpoint.cellular.wire.Samples.internalAnswer;
import static dev.setpoint.cellular.wire.Samples.reply;
import static dev.setpoint.cellular.wire.Samples.slotAnswer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private static final Console CONSOLE = DRIVER.console().orElseThrow();
    private static final String ANSWER = internalAnswer(COLD_CHAIN, "0001");

    @Test
    void scriptHasOneCommandPerSlotAndThenTheQueries() {
        Console.Script script = CONSOLE.script(
                Map.of(SENSOR, WTH301, TEMPERATURE, COLD, HUMIDITY, DAMP),
                SettingValue.EMPTY.with("password", FieldValue.of("hush-hush")),
                UNKNOWN);

        assertThat(script.text().lines())
                .containsExactly(
                        "AT@ETH=hush-hush,3," + SLOT_IN_USE + ",0001$",
                        "AT@ITMP?hush-hush,,0002$",
                        "AT@ETH?hush-hush,,,0003$");
        assertThat(script.warnings()).isEmpty();
    }

    @Test
    void scriptSaysWhatItLacks() {
        Console.Script script = CONSOLE.script(Map.of(SENSOR, EDDYSTONE, HUMIDITY, DAMP), SettingValue.EMPTY, UNKNOWN);

        assertThat(script.text()).startsWith("AT@ETH=<password>,3,80,7805412A9C0E,,,,,,0,,,,,,0001$");
        assertThat(script.warnings()).hasSize(1);
        assertThat(script.leftOut()).singleElement().asString().contains("Eddystone");
    }

    @Test
    void readsAnswersAmidChatterAndRepeatsNoPassword() {
        Console.Transcript read = read("\uFEFFpassword hush-hush\rAT@ITMP?hush-hush,,0001$\r\n09:00 \u001B[32m"
                + ANSWER.replace(",", ",\u00A0") + " ok\n" + String.join(" ", slotAnswer(SLOT_IN_USE, "0002"))
                + "\n+QRY:hush-hush");

        assertThat(read.findings()).contains(verified(INTERNAL, COLD), verified(SENSOR, WTH301));
        assertThat(read.ids()).containsExactly(IMEI);
        assertThat(read.secrets()).isEqualTo(1);
        assertThat(read.unread()).extracting(Console.Unread::line).containsExactly(5);
        assertThat(read.toString()).doesNotContainIgnoringCase("hush");
    }

    @Test
    void newestAnswerWins() {
        String other = internalAnswer(",0,2,8,10,300,5", "0001");

        assertThat(read(other + ANSWER).findings()).containsExactly(verified(INTERNAL, COLD));
        assertThat(read(ANSWER + other.replace("20260302", "20260301")).findings())
                .containsExactly(verified(INTERNAL, COLD));
    }

    @Test
    void changeAfterAnAnswerMakesItUnclear() {
        for (String change : List.of(
                "AT@ITMP=hush-hush,,0,,,,,,0002$",
                reply("ACK", "ITMP", "", "0002"),
                reply("ACK", "RTO", "94", "0002"))) {
            assertThat(read(ANSWER + "\n" + change).findings())
                    .contains(new Finding.Unclear(INTERNAL, null))
                    .noneMatch(Finding.Holds.class::isInstance);
            assertThat(read(change + "\n" + ANSWER).findings()).contains(verified(INTERNAL, COLD));
        }
    }

    @Test
    void incompleteAnswerNamesItsMissingFramesAndIsNotMendedByALaterOne() {
        List<String> frames = slotAnswer(SLOT_IN_USE, "0002");
        Console.Transcript read = read(String.join("\n", frames.subList(0, 8))
                + String.join("\n", frames.subList(8, 10)).replace("20260302", "20260303"));

        assertThat(read.findings()).isEmpty();
        assertThat(read.unread().get(0).why()).contains("frames 9, 10 of 10");
    }

    @Test
    void anotherModelTellsNothingElse() {
        assertThat(read(ANSWER.replace("C031", "C301")).findings())
                .singleElement()
                .isInstanceOf(Finding.OtherModel.class);
    }

    private static Console.Transcript read(String text) {
        return CONSOLE.read(text, NOW);
    }
}
