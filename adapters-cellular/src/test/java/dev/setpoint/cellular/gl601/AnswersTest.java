package dev.setpoint.cellular.gl601;

import static dev.setpoint.cellular.gl601.Values.COLD;
import static dev.setpoint.cellular.gl601.Values.DAMP;
import static dev.setpoint.cellular.gl601.Values.DRIVER;
import static dev.setpoint.cellular.gl601.Values.HUMIDITY;
import static dev.setpoint.cellular.gl601.Values.OFF;
import static dev.setpoint.cellular.gl601.Values.SENSOR;
import static dev.setpoint.cellular.gl601.Values.SLOT_IN_USE;
import static dev.setpoint.cellular.gl601.Values.TEMPERATURE;
import static dev.setpoint.cellular.gl601.Values.WTH301;
import static dev.setpoint.cellular.gl601.Values.verified;
import static dev.setpoint.cellular.wire.Samples.COLD_CHAIN;
import static dev.setpoint.cellular.wire.Samples.IMEI;
import static dev.setpoint.cellular.wire.Samples.NOW;
import static dev.setpoint.cellular.wire.Samples.internalAnswer;
import static dev.setpoint.cellular.wire.Samples.slotAnswer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.configuration.Reported;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class AnswersTest {
    @Test
    void completeAnswerVerifiesEverySlotInAnyOrder() {
        List<String> frames = new ArrayList<>(slotAnswer(SLOT_IN_USE.toLowerCase(Locale.ROOT), "0001"));
        Collections.reverse(frames);
        Decoded decoded = decode(frames);

        assertThat(decoded.all(Finding.Holds.class))
                .hasSize(12)
                .contains(
                        verified(SENSOR, WTH301),
                        verified(TEMPERATURE, COLD),
                        verified(HUMIDITY, DAMP),
                        verified(new SettingKey("slot0Sensor"), OFF));
        assertThat(decoded.all(Finding.Lacks.class)).hasSize(18);
        assertThat(decoded.all(Finding.Limit.class)).hasSize(18).noneMatch(limit -> limit.channel() == 4);
    }

    @Test
    void incompleteOrMixedAnswerProvesNothing() {
        List<String> frames = slotAnswer(SLOT_IN_USE, "0001");
        String last = frames.get(9);
        for (String instead : List.of(
                "",
                frames.get(8),
                last.replace(",0001,", ",0002,"),
                last.replace(IMEI, "861234050000025"),
                last.replace(",10,10,9,", ",10,10,8,"),
                last.replace(",80,", ","))) {
            Decoded decoded = decode(List.of(String.join("", frames.subList(0, 9)), instead));
            assertThat(decoded.understood()).as(instead).isFalse();
            assertThat(decoded.findings())
                    .noneMatch(finding -> finding instanceof Finding.Holds || finding instanceof Finding.Lacks);
        }
    }

    @Test
    void unreadableFieldTakesThePlaceOfEarlierProof() {
        SettingValue found = decode(List.of(internalAnswer(",1,,8,10,300,5", "0001")))
                .all(Finding.Holds.class)
                .get(0)
                .value();
        Reported reported = Reported.NOTHING
                .learn(COLD, Evidence.VERIFIED, NOW)
                .learn(found, Evidence.VERIFIED, NOW.plusSeconds(1));

        assertThat(reported.evidenceFor(COLD)).isEqualTo(Evidence.NONE);
    }

    @Test
    void unknownTypeAndValuesOutOfRangeAreShownAsFound() {
        assertThat(decode(slotAnswer("34,7805412A9C0E,1,2,8,600,300,1,30,70,2,0,5", "0001"))
                        .findings())
                .contains(
                        verified(SENSOR, WTH301.with("mode", FieldValue.of("type 34"))),
                        verified(TEMPERATURE, COLD.with("validitySeconds", FieldValue.of(600))));
    }

    @Test
    void anotherModelTellsNothingElse() {
        assertThat(decode(List.of(internalAnswer(COLD_CHAIN, "0001").replace("C031", "C301")))
                        .findings())
                .containsExactly(new Finding.OtherModel("@Track type C301"));
    }

    private static Decoded decode(List<String> frames) {
        return DRIVER.decode(Payload.ofText(String.join("", frames)), Reception.at(NOW));
    }
}
