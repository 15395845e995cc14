package dev.setpoint.app.gap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.gap.Completeness;
import dev.setpoint.domain.gap.Gap;
import dev.setpoint.domain.gap.Gaps;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.tenant.Tenants;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.ReceivedDownlink;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapRepairTest extends OnSharedRig {
    private static final Actor ADMIN = Actor.platformAdmin("test");
    private static final Duration INTERVAL = Duration.ofMinutes(20);

    @ParameterizedTest(name = "with a clock {0} s ahead")
    @ValueSource(ints = {0, 37, -1200, 1237})
    void afterSixHoursEveryReadingIsPresentExactlyOnce(int secondsAhead) {
        Lht65n sensor = sensor(secondsAhead);

        outage(sensor, Duration.ofHours(6));
        rig.run(Duration.ofHours(1));

        assertEveryReadingOnceAndOnTime(sensor);
        assertThat(polls(sensor)).hasSize(1);
        Gaps.Outline outline = outline(sensor);
        assertThat(outline.completeness().percent()).isEqualByComparingTo("100");
        assertThat(outline.completeness().recoveries())
                .extracting(Completeness.Recovery::readings)
                .containsExactly(18L);
        assertThat(outline.clockOffset()).isCloseTo(Duration.ofSeconds(secondsAhead), Duration.ofSeconds(2));
    }

    @Test
    void aLostPollALostReplyAndARestartOfSetpointLoseNothing() {
        Lht65n sensor = sensor(-1237);
        outage(sensor, Duration.ofHours(6));
        sensor.radio().downlinkLoss().next(1);

        rig.run(INTERVAL);
        rig.restart();
        runToTheNextPoll(sensor);
        sensor.radio().uplinkLoss().next(1);
        rig.run(Duration.ofHours(2));

        assertEveryReadingOnceAndOnTime(sensor);
        assertThat(polls(sensor)).hasSize(2);
    }

    @Test
    void theNextPollAllowsForTheOffsetAndCoversOnlyItsGap() {
        Lht65n sensor = sensor(3600);
        outage(sensor, Duration.ofHours(2));
        rig.run(Duration.ofHours(2));
        assertEveryReadingOnceAndOnTime(sensor);
        Instant lastHeard = readings(sensor).get(0).at();

        outage(sensor, Duration.ofMinutes(40));
        rig.run(Duration.ofHours(1));

        assertEveryReadingOnceAndOnTime(sensor);
        List<Stretch> polls = polls(sensor);
        Stretch last = polls.get(polls.size() - 1);
        assertThat(Duration.between(lastHeard, last.start())).isCloseTo(Duration.ofMinutes(50), Duration.ofSeconds(3));
        assertThat(last.length()).isCloseTo(Duration.ofMinutes(80), Duration.ofSeconds(3));
    }

    @Test
    void aDeviceThatRestartsMeanwhileGivesWhatItHas() {
        Lht65n sensor = sensor(37);
        sensor.goSilent();
        rig.run(Duration.ofHours(2));
        sensor.reboot();
        rig.run(Duration.ofMinutes(70));
        sensor.comeBack();
        rig.run(Duration.ofHours(3));

        assertThat(readings(sensor)).hasSize(sensor.logSize());
        assertThat(polls(sensor)).hasSize(1);
        assertThat(outline(sensor).completeness().gaps())
                .extracting(Completeness.Missing::repair)
                .containsExactly(Gap.State.EMPTY);
    }

    @Test
    void aRangeThatCameBackEmptyIsNotAskedForAgain() {
        Lht65n sensor = sensor(0);
        outage(sensor, Duration.ofHours(2));
        rig.run(INTERVAL);
        sensor.type("AT+CLRDTA");
        rig.run(Duration.ofHours(1));
        Instant end = outline(sensor).completeness().gaps().get(0).stretch().end();

        outage(sensor, INTERVAL);
        rig.run(Duration.ofHours(2));

        assertThat(polls(sensor))
                .hasSize(2)
                .last()
                .satisfies(poll -> assertThat(poll.start()).isAfter(end));
        assertThat(outline(sensor).completeness().gaps())
                .extracting(Completeness.Missing::repair, Completeness.Missing::readings)
                .containsExactly(tuple(Gap.State.EMPTY, 6L));
    }

    @Test
    void pollsLeaveHalfTheAllowanceAndNearbyGapsShareOne() {
        customer.api()
                .send("PATCH", "/connections/" + customer.connectionId(), "{'dailyDownlinkLimit':2}")
                .json(200);
        Lht65n sensor = sensor(0);
        for (int gap = 0; gap < 3; gap++) {
            outage(sensor, INTERVAL);
            rig.run(Duration.ofHours(1));
        }
        assertThat(polls(sensor)).hasSize(1);
        assertThat(outline(sensor).completeness().gaps())
                .extracting(Completeness.Missing::repair)
                .containsExactly(Gap.State.WAITING, Gap.State.WAITING);

        customer.act("requestStatus", "");
        rig.run(INTERVAL);
        assertThat(sensor.downlinks()).last().extracting(ReceivedDownlink::hex).isEqualTo("2601");
        rig.run(Duration.ofHours(25));

        assertThat(polls(sensor)).hasSize(2);
        assertEveryReadingOnceAndOnTime(sensor);
    }

    @Test
    void firmwareWithoutTheCommandIsNeverPolled() {
        Lht65n sensor = sensor(0);
        customer.api()
                .send("PATCH", "/devices/" + sensor.devEui(), "{'model':'LHT65','firmware':'1.7.0'}")
                .json(200);

        outage(sensor, Duration.ofHours(1));
        rig.run(Duration.ofHours(1));

        assertThat(sensor.downlinks()).isEmpty();
        assertThat(outline(sensor).completeness().gaps())
                .extracting(Completeness.Missing::repair)
                .containsExactly(Gap.State.UNSUPPORTED);
    }

    @Test
    void aTenantCanTurnItOffAndStillSeesTheGap() {
        Tenants tenants = rig.core().useCases().tenants();
        tenants.changePreferences(ADMIN, tenant(), preferences -> preferences.withGapRepair(false));
        Lht65n sensor = sensor(0);

        outage(sensor, Duration.ofHours(1));
        rig.run(Duration.ofHours(1));

        assertThat(sensor.downlinks()).isEmpty();
        Completeness completeness = outline(sensor).completeness();
        assertThat(completeness.missing()).isEqualTo(3);
        assertThat(completeness.percent()).isBetween(new BigDecimal("71.3"), new BigDecimal("71.5"));
    }

    @Test
    void aChangeOfIntervalIsNoGap() {
        Lht65n sensor = sensor(0);
        customer.rollOut("{'uplinkInterval':3600}");
        rig.run(Duration.ofHours(4));

        customer.rollOut("{'uplinkInterval':600}");
        rig.run(Duration.ofHours(3));

        assertThat(polls(sensor)).isEmpty();
        assertThat(outline(sensor).completeness().gaps()).isEmpty();
    }

    @Test
    void aPauseInWhichNoFrameWasSentShowsButIsNotAskedFor() {
        Lht65n sensor = sensor(0);
        rig.run(Duration.ofHours(1));
        sensor.changeByCable(settings -> settings.withInterval(Duration.ofHours(1)));
        rig.run(Duration.ofHours(2));

        assertThat(polls(sensor)).isEmpty();
        assertThat(outline(sensor).completeness().gaps()).isNotEmpty().allMatch(gap -> gap.repair() == null);
    }

    @Test
    void anUplinkThatIsDeliveredAfterItsRecordIsNotStoredBesideIt() {
        String eui = "A84041000000DDDD";
        customer.register(eui, "");
        Instant measured = rig.simulation().now().truncatedTo(ChronoUnit.SECONDS);
        rig.simulation().advanceBy(Duration.ofHours(1));
        customer.webhook()
                .post(
                        "",
                        Events.uplink(
                                eui,
                                rig.simulation().now(),
                                2,
                                2,
                                "0ADD0B0D037641%08X".formatted(measured.getEpochSecond())));
        customer.webhook().post("", Events.uplink(eui, measured.plusMillis(400), 1, 2, Events.MEASUREMENT));

        assertThat(customer.api().read("/devices/" + eui + "/readings").findValuesAsText("time"))
                .containsExactly(measured.toString());
    }

    /** Returns a sensor that has sent for an hour and a half with its clock off. */
    private Lht65n sensor(int secondsAhead) {
        Lht65n sensor = customer.install(
                ",'firmware':'1.4.1'", spec -> spec.firmware("1.4.1").firstUplinkAfter(Duration.ofSeconds(10)));
        rig.simulation().advanceBy(Duration.ofSeconds(7));
        sensor.type("AT+TIMESTAMP=" + (rig.simulation().now().getEpochSecond() + secondsAhead));
        rig.run(Duration.ofMinutes(90));
        return sensor;
    }

    private static void outage(Lht65n sensor, Duration length) {
        sensor.goSilent();
        rig.run(length);
        sensor.comeBack();
    }

    /** Stops when the device has got a poll, and has not begun its reply. */
    private static void runToTheNextPoll(Lht65n sensor) {
        rig.run(Duration.ofMinutes(49));
        assertThat(polls(sensor)).isEmpty();
        for (int step = 0; step < 1200 && polls(sensor).isEmpty(); step++) {
            rig.simulation().advanceBy(Duration.ofMillis(100));
        }
        assertThat(polls(sensor)).hasSize(1);
    }

    private void assertEveryReadingOnceAndOnTime(Lht65n sensor) {
        List<Reading> newestFirst = readings(sensor);
        assertThat(newestFirst).hasSize(sensor.logSize());
        for (int index = 1; index < newestFirst.size(); index++) {
            assertThat(Duration.between(
                            newestFirst.get(index).at(),
                            newestFirst.get(index - 1).at()))
                    .isCloseTo(INTERVAL, Duration.ofSeconds(4));
        }
        assertThat(sensor.unsupportedDownlinks()).isEmpty();
    }

    private static List<Stretch> polls(Lht65n sensor) {
        return sensor.downlinks().stream()
                .map(ReceivedDownlink::hex)
                .filter(hex -> hex.startsWith("31"))
                .map(hex -> new Stretch(
                        Instant.ofEpochSecond(Long.parseLong(hex.substring(2, 10), 16)),
                        Instant.ofEpochSecond(Long.parseLong(hex.substring(10, 18), 16))))
                .toList();
    }

    private List<Reading> readings(Lht65n sensor) {
        return rig.core()
                .useCases()
                .history()
                .readings(ADMIN, tenant(), new DeviceId(sensor.devEui()), TimeRange.ALWAYS, null, 1000);
    }

    private Gaps.Outline outline(Lht65n sensor) {
        return rig.core()
                .useCases()
                .reporting()
                .gaps()
                .of(
                        ADMIN,
                        tenant(),
                        new DeviceId(sensor.devEui()),
                        0,
                        Rig.START,
                        rig.simulation().now());
    }

    private TenantId tenant() {
        return new TenantId(customer.id());
    }
}
