package dev.setpoint.app.gap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Mailboxes;
import dev.setpoint.app.rig.Rig;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailedReportTest {
    private static final String QA = "qa@example.com";

    @Test
    void aDailyReportIsMailedEachMorningAndOnceAfterDowntime(@TempDir Path dataDir)
            throws MessagingException, IOException {
        try (Mailboxes mail = new Mailboxes();
                Rig rig = new Rig(environment(dataDir, mail))) {
            Customer customer = rig.newCustomer();
            customer.installFreezer("1.4.1");
            String body = "{'title':'Freezers','selector':{'tags':{'kind':'%s'}},'frequency':'daily','recipients':['"
                    + QA + "'],'formats':['pdf','csv']}";
            JsonNode created = customer.api()
                    .post("/report-schedules", body.formatted("freezer"))
                    .json(201);
            String schedule = "/report-schedules/" + created.get("id").asText();
            assertThat(created.get("nextRunAt").asText()).startsWith("2026-03-03T05:00:00");

            resumeAt(rig, "2026-03-03T04:59:00Z");
            assertThat(mail.subjects(QA)).isEmpty();
            resumeAt(rig, "2026-03-03T05:00:00Z");
            assertThat(mail.subjects(QA)).containsExactly("Freezers, 2026-03-02");
            Map<String, byte[]> files = mail.files(QA);
            assertThat(new String(files.get("report-2026-03-02-to-2026-03-02.pdf"), UTF_8))
                    .startsWith("%PDF-")
                    .contains("%%EOF");
            assertThat(new String(files.get("report-2026-03-02-to-2026-03-02.csv"), UTF_8))
                    .contains(",2026-03-03T00:00:00+01:00,", ",100.0,45,0,0,");

            rig.restart();
            resumeAt(rig, "2026-03-06T04:00:00Z");
            assertThat(mail.subjects(QA)).containsExactly("Freezers, 2026-03-02", "Freezers, 2026-03-03 to 2026-03-04");

            customer.api().send("PUT", schedule, body.formatted("none")).json(200);
            resumeAt(rig, "2026-03-06T05:00:00Z");
            assertThat(mail.of(QA)).hasSize(3).last().satisfies(refusal -> {
                assertThat(refusal.subject()).isEqualTo("Not made: Freezers, 2026-03-05");
                assertThat(refusal.text()).contains("No device matches");
            });
            assertThat(customer.api().read(schedule).get("note").asText()).contains("could not be made");
        }
    }

    /** Setpoint does no background work until then. */
    private static void resumeAt(Rig rig, String time) {
        rig.simulation().advanceTo(Instant.parse(time));
        rig.catchUp();
    }

    private static Map<String, String> environment(Path dataDir, Mailboxes mail) {
        Map<String, String> environment = Environments.onLoopback(dataDir);
        environment.putAll(mail.variables());
        return environment;
    }
}
