package dev.setpoint.persistence.notification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.escalation.AlarmRoute;
import dev.setpoint.domain.escalation.Digests;
import dev.setpoint.domain.escalation.Herald;
import dev.setpoint.domain.escalation.Notice;
import dev.setpoint.domain.escalation.Scribe;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.vigil.Excursion;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Takes alarms as far as the outbox. */
class StormTest extends WithOutbox {
    private final List<Notice> notices = new ArrayList<>();

    @BeforeEach
    void routeEverything() {
        AlarmRoute route = new AlarmRoute(
                uniqueId(),
                NOW,
                new AlarmRoute.Form(
                        "All",
                        Severity.INFO,
                        Set.of(),
                        List.of(new AlarmRoute.Step(Duration.ZERO, List.of(desk.id())))));
        write(() -> own.escalation().routes().save(acme, route));
        assertThat(own.escalation().routes().list(acme)).containsExactly(route);
        assertThat(own.escalation().routes().list(globex)).isEmpty();
    }

    @Test
    void aThousandAlarmsAtOnceMakeOneMessage() {
        raise(1000, Severity.CRITICAL, NOW, null);

        work(NOW);

        assertThat(log()).extracting(Delivery::subject).containsExactly("Critical: 1,000 alarms need attention");
        assertThat(notices.get(0).linesListing(20))
                .hasSize(22)
                .startsWith("Raised: 1,000.")
                .endsWith("… and 980 more alarms.");
    }

    @Test
    void aStormOfTenMinutesMakesAFewMessagesAndDelaysNothingGraver() {
        for (int tick = 0; tick < 20; tick++) {
            raise(5, Severity.WARNING, NOW.plusSeconds(30L * tick), null);
            work(NOW.plusSeconds(30L * tick));
        }
        assertThat(log())
                .extracting(sent -> Duration.between(NOW, sent.createdAt()).toSeconds())
                .containsExactly(540L, 240L, 120L, 60L, 30L, 0L);

        raise(1, Severity.CRITICAL, NOW.plusSeconds(600), null);
        work(NOW.plusSeconds(600));

        assertThat(log().get(0).subject()).isEqualTo("Critical: 6 alarms need attention");
        assertThat(notices.stream()
                        .flatMap(notice -> notice.entries().stream())
                        .map(entry -> entry.item().listed().alarm().id()))
                .hasSize(101)
                .doesNotHaveDuplicates();
    }

    @Test
    void anAlarmThatIsFoundAfterwardsIsToldOnceAsSuch() {
        raise(1, Severity.CRITICAL, NOW.minusSeconds(7200), NOW.minusSeconds(3600));

        work(NOW);
        work(NOW.plusSeconds(7200));

        assertThat(log())
                .extracting(Delivery::subject)
                .containsExactly("Found afterwards: Cold store: Connection quiet");
    }

    @Test
    void anAlarmThatCameAndWentWhileNoWorkerRanIsStillTold() {
        Alarm alarm = raise(1, Severity.CRITICAL, NOW, null).get(0);
        write(() -> book(NOW).change(acme, alarm, alarm.closed(NOW.plusSeconds(60), "")));

        work(NOW.plusSeconds(90));

        assertThat(log()).extracting(Delivery::subject).containsExactly("Cleared: Cold store: Connection quiet");
        assertThat(own.escalation().escalations().find(acme, alarm.id())).isEmpty();
    }

    private List<Alarm> raise(int count, Severity severity, Instant at, @Nullable Instant end) {
        Topic topic = new Topic(Topic.Kind.QUIET_CONNECTION, null, connection, 0, null, null, "", severity);
        List<Alarm> alarms = Stream.generate(
                        () -> Alarm.of(topic, new Excursion(uniqueId(), at, null, null, at, end), Alarm.Hindsight.NONE))
                .limit(count)
                .toList();
        write(() -> alarms.forEach(alarm -> book(at).add(acme, alarm)));
        return alarms;
    }

    private AlarmBook book(Instant now) {
        return new AlarmBook(stores.alarms(), herald(now)::happened);
    }

    private Herald herald(Instant now) {
        return new Herald(
                basicsAt(now),
                stores.tenants(),
                stores.alarms(),
                stores.policies(),
                own.destinations(),
                own.escalation());
    }

    private void work(Instant now) {
        Notice.Format recording = (kind, notice) -> {
            notices.add(notice);
            return "Body";
        };
        Digests digests = new Digests(
                basicsAt(now),
                stores.tenants(),
                stores.alarms(),
                own.destinations(),
                own.escalation().mentions(),
                deliveries,
                new Scribe(stores.tenants(), recording, URI.create("https://setpoint.example")));
        boolean more = true;
        while (more) {
            more = digests.runDue(herald(now).runDue());
        }
    }
}
