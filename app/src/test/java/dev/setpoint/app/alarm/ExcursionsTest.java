package dev.setpoint.app.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the server makes of readings of the present. */
class ExcursionsTest extends WithAlarms {
    @Test
    void aWarmFridgeRaisesOneAlarmWithItsPeakAndDuration() {
        String policy = watchFridge(TWO_TO_EIGHT);
        measure(0, 5);
        measure(5, 9);
        measure(10, 12.5);
        runTo(19);
        assertThat(history()).isEmpty();

        measure(25, 13.25);
        assertThat(history()).containsExactly("5/20/- 13.25");
        measure(30, 10);
        measure(35, 7);

        assertThat(history()).containsExactly("5/20/35 13.25");
        assertThat(newestAlarm().get("durationSeconds").asInt()).isEqualTo(1800);
        assertThat(newestAlarm().get("device").asText()).isEqualTo(FRIDGE);
        assertThat(policy).endsWith(newestAlarm().get("policy").asText());
    }

    @Test
    void oneSampleOutlastsADelayAndARestart() {
        watchFridge(TWO_TO_EIGHT);
        measure(0, 1);
        runTo(10);

        rig.restart();
        runTo(14);
        assertThat(history()).isEmpty();
        runTo(15);

        assertThat(history()).containsExactly("0/15/- 1.0");
    }

    @Test
    void hysteresisKeepsAWaveringValueInOneAlarm() {
        watchFridge("'metric':'probeTemperature','high':8,'hysteresis':1");
        measure(0, 8.2);
        measure(1, 7.9);
        measure(2, 8.4);
        measure(3, 7);

        assertThat(history()).containsExactly("0/0/3 8.4");
    }

    @Test
    void aRateAlarmsWithinTheLimits() {
        watchFridge("'metric':'probeTemperature','maxRatePerHour':6");
        measure(0, 3);
        measure(10, 4);
        measure(20, 6);
        measure(30, 6.5);

        assertThat(history()).containsExactly("20/20/30 6.0");
        assertThat(newestAlarm().get("limit").asText()).isEqualTo("rising");
    }

    @Test
    void anAlarmWaitsForTheActiveHoursOfTheTenantsZone() {
        DateTimeFormatter local = DateTimeFormatter.ofPattern("HH:mm").withZone(ZoneId.of("Europe/Berlin"));
        watchFridge(TWO_TO_EIGHT
                + ",'activeHours':[{'from':'%s','to':'%s'}]"
                        .formatted(local.format(minute(40)), local.format(minute(45))));
        measure(0, 9);
        measure(20, 5);
        measure(21, 10);
        runTo(39);
        assertThat(history()).isEmpty();

        runTo(50);

        assertThat(history()).containsExactly("21/40/- 10.0");
    }

    @Test
    void aBreachOfLimitsThatWereWidenedMeanwhileRaisesNothing() {
        String policy = watchFridge(TWO_TO_EIGHT);
        measure(0, 9);

        change(policy, "'high':10");
        runTo(20);

        assertThat(history()).isEmpty();
    }

    @Test
    void aReadingFromTheFutureIsJudgedNow() {
        watchFridge(TWO_TO_EIGHT);
        report(minute(600), 9);
        measure(20, 5);

        assertThat(history()).containsExactly("0/15/20 9.0");
    }

    @Test
    void aReplayShowsWhatAPolicyWouldHaveRaisedAndStoresNothing() {
        customer.register(FRIDGE, "");
        List.of(0, 10, 20, 30, 40, 50)
                .forEach(
                        minute -> measure(minute, minute == 0 || minute == 30 || minute == 50 ? 5 : 9 + minute / 10.0));

        JsonNode replay = customer.api()
                .post("/alarm-policies", "{'name':'Try','selector':{'all':true},'dryRun':true," + TWO_TO_EIGHT + "}")
                .json(200)
                .get("replay");

        assertThat(replay.get("total").asInt()).isEqualTo(1);
        assertThat(replay.at("/alarms/0/raisedAt").asText())
                .isEqualTo(minute(25).toString());
        assertThat(replay.at("/alarms/0/peak").asInt()).isEqualTo(11);
        assertThat(history()).isEmpty();
        assertThat(customer.api().read("/alarm-policies").get("total").asInt()).isEqualTo(4);
        assertThat(customer.api().read("/rollouts").get("items")).isEmpty();
    }

    @Test
    void deletingAPolicyClosesItsAlarmAndKeepsIt() {
        String policy = watchFridge(TWO_TO_EIGHT);
        measure(0, 9);
        runTo(20);

        assertThat(customer.api().send("DELETE", policy, "").status()).isEqualTo(204);
        measure(21, 12);
        runTo(40);

        assertThat(history()).containsExactly("0/15/20 9.0");
        assertThat(newestAlarm().get("note").asText()).contains("no longer applies");
        assertThat(newestAlarm().get("policyName").asText()).isEqualTo("Fridges");
    }

    @Test
    void aBreachWithinTheSecondOfTheReadingBeforeItCounts() {
        watchFridge("'metric':'probeTemperature','low':2,'high':8");
        measure(1, 5);
        report(minute(1), 20);

        assertThat(alarms()).containsExactly("range open");
    }
}
