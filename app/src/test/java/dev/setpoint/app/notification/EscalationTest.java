package dev.setpoint.app.notification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Mailboxes;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.measurement.TemperatureUnit;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class EscalationTest extends WithReceivers {
    private static final String WHAT = ": Fridge 1: Probe temperature too high";

    @Test
    void anAlarmClimbsItsStepsAndRemindsAcrossARestartUntilItIsAcknowledged() {
        UUID policy = policy(Severity.CRITICAL, Duration.ofMinutes(20));
        route(policy, mailTo("nurse", ""), mailTo("chemist", ""), mailTo("director", ""));

        fridgeReads(9.5);
        pass(14);
        assertThat(mail.subjects(address("nurse"))).containsExactly("Critical" + WHAT);
        assertThat(mail.of(address("chemist"))).isEmpty();

        rig.restart();
        pass(1);
        assertThat(mail.subjects(address("chemist"))).containsExactly("Escalated, critical" + WHAT);
        pass(4);
        assertThat(mail.of(address("nurse"))).hasSize(1);
        pass(1);
        assertThat(mail.of(address("nurse"))).hasSize(2);

        acknowledge(policy, "Door <b>shut</b>");
        pass(25);
        fridgeReads(5);

        assertThat(mail.subjects(address("nurse")))
                .containsExactly(
                        "Critical" + WHAT, "Reminder, critical" + WHAT, "Acknowledged" + WHAT, "Cleared" + WHAT);
        assertThat(mail.of(address("chemist")).get(3).text()).contains("by root: Door <b>shut</b>", "after 45 min");
        assertThat(mail.of(address("director"))).isEmpty();
    }

    @Test
    void aMailHasTheTenantsZoneAndUnitAndALink() {
        rig.core()
                .useCases()
                .tenants()
                .changePreferences(ADMIN, tenant, usual -> usual.withUnit(TemperatureUnit.FAHRENHEIT));
        route(policy(Severity.WARNING, null), mailTo("nurse", ""));

        fridgeReads(10);

        String local = DateTimeFormatter.ofPattern("d MMM yyyy HH:mm", Locale.ENGLISH)
                .format(rig.simulation().now().atOffset(ZoneOffset.ofHours(1)));
        assertThat(mail.of(address("nurse")).get(0).text())
                .contains(
                        "Device: Fridge 1 (" + FRIDGE + ")",
                        "Policy: Vaccines",
                        "Peak: 50 °F",
                        "Began: " + local + " CET",
                        rig.anonymous().base() + "/t/" + tenant + "/alarms");
    }

    @Test
    void routesChooseBySeverityAndPolicyAndANewOneTakesUpWhatIsOpen() {
        UUID warning = policy(Severity.WARNING, null);
        UUID other = rig.core()
                .useCases()
                .policies()
                .list(ADMIN, tenant)
                .get(1)
                .policy()
                .id();
        api.post(
                        "/routes",
                        "{'name':'Grave','minSeverity':'critical','steps':[{'destinations':['" + mailTo("director", "")
                                + "']}]}")
                .json(201);
        route(other, mailTo("caretaker", ""));
        fridgeReads(9);
        pass(20);
        assertThat(log()).isEmpty();

        String nurse = mailTo("nurse", ",'followUps':[]");
        route(warning, nurse, mailTo("chemist", ""));
        route(warning, nurse);
        pass(1);
        fridgeReads(5);
        pass(20);

        assertThat(log().findValuesAsText("subject")).containsExactly("Warning" + WHAT);
    }

    @Test
    void quietHoursHoldAllButTheSevereAndEndWithOneSummary() {
        LocalTime now = LocalTime.ofInstant(rig.simulation().now(), ZoneId.of("Europe/Berlin"))
                .truncatedTo(ChronoUnit.MINUTES);
        String nurse = mailTo("nurse", ",'quietHours':[{'from':'%s','to':'%s'}]".formatted(now, now.plusMinutes(30)));
        route(policy(Severity.WARNING, Duration.ofMinutes(5)), nurse);
        route(policy(Severity.CRITICAL, null), nurse);

        fridgeReads(9);
        pass(12);
        fridgeReads(5);
        pass(17);
        assertThat(mail.subjects(address("nurse"))).containsExactly("Critical" + WHAT, "Cleared" + WHAT);
        pass(1);

        assertThat(mail.of(address("nurse")))
                .hasSize(3)
                .last()
                .extracting(Mailboxes.Mail::text)
                .asString()
                .contains("(warning)", "after 12 min");
    }

    @Test
    void aStormReachesAProgramWholeInAFewCalls() {
        route(policy(Severity.CRITICAL, null), hook("webhook", ""));
        for (int number = 0; number < 20; number++) {
            String device = "A8404100000001%02d".formatted(number);
            customer.register(device, "");
            report(device, 12);
            rig.catchUp();
        }
        assertThat(web.requests).hasSize(3);

        pass(1);

        assertThat(web.requests).hasSize(4);
        assertThat(posted(3).get("title").asText()).isEqualTo("Critical: 17 alarms need attention");
        assertThat(posted(3).get("alarms").findValuesAsText("device"))
                .hasSize(17)
                .doesNotHaveDuplicates();
        assertThat(posted(3).at("/alarms/0/peak").asDouble()).isEqualTo(12);
    }
}
