package dev.setpoint.app.notification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.simulator.http.StubServer;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeliveryTest extends WithReceivers {
    @Test
    void whatAFailingDestinationMissedArrivesInOrderAfterARestart() {
        web.otherwise(503);
        String hook = hook("webhook", "");
        route(policy(Severity.CRITICAL, null), hook);
        fridgeReads(9);
        pass(10);
        fridgeReads(5);
        pass(10);
        assertThat(log().findValuesAsText("status")).containsExactly("waiting", "retrying");
        assertThat(api.read("/destinations/" + hook).get("trouble").asText()).isEqualTo("127.0.0.1 answered 503.");
        int failures = web.requests.size();
        assertThat(failures).isBetween(6, 9);

        rig.restart();
        web.otherwise(200);
        pass(7);

        assertThat(log().findValuesAsText("status")).containsExactly("delivered", "delivered");
        assertThat(web.requests).hasSize(failures + 2);
        assertThat(posted(failures)).isEqualTo(posted(0));
        assertThat(posted(failures + 1).at("/alarms/0/event").asText()).isEqualTo("cleared");
        assertThat(web.requests.get(failures).headers().getFirst("Setpoint-Delivery"))
                .isEqualTo(log().get(1).get("id").asText());
        assertThat(api.read("/destinations/" + hook).get("trouble").isNull()).isTrue();
    }

    @Test
    void aPauseThatIsAskedForIsKeptUntilTheDestinationIsMended() {
        web.answer(429, "", "Retry-After", "1800");
        String hook = hook("slack", "");
        route(policy(Severity.CRITICAL, null), hook);
        fridgeReads(9);
        pass(20);
        assertThat(web.requests).hasSize(1);

        change(hook, "'url':'" + web.url("/mended") + "'");
        rig.catchUp();

        assertThat(web.requests)
                .extracting(StubServer.Request::line)
                .containsExactly("POST /hook/secret-path", "POST /mended");
    }

    @Test
    void aMessageIsGivenUpAfterADayAndLeavesTheLogAfterAMonth() {
        web.otherwise(500);
        route(policy(Severity.CRITICAL, null), hook("teams", ""));
        fridgeReads(9);

        rig.simulation().advanceBy(Duration.ofDays(1));
        rig.catchUp();
        assertThat(api.read("/deliveries?status=failed").findValuesAsText("detail"))
                .containsExactly("Given up after 1 day. 127.0.0.1 answered 500.");

        rig.simulation().advanceBy(Duration.ofDays(31));
        rig.catchUp();
        assertThat(log()).isEmpty();
    }

    @Test
    void aTestSaysAtOnceHowItWentAndIsNotRepeated() {
        String test = "/destinations/" + hook("webhook", "") + "/test";
        web.answer(401, "the key " + SIGNING_SECRET + " is wrong");

        assertThat(api.post(test, "").json(200).get("detail").asText())
                .isEqualTo("127.0.0.1 answered 401. Check the address and the secrets.");
        for (int again = 0; again < 4; again++) {
            assertThat(api.post(test, "").json(200).get("status").asText()).isEqualTo("delivered");
        }
        assertThat(api.post(test, "").problem(429)).contains("5 tests a minute");
        api.post("/destinations/" + mailTo("nurse", "") + "/test", "").json(200);
        pass(2);

        assertThat(web.requests).hasSize(5);
        assertThat(mail.subjects(address("nurse"))).containsExactly("Test from Setpoint");
        assertThat(Stream.of("/destinations", "/deliveries", "/audit"))
                .allSatisfy(path -> assertThat(api.get(path).body()).doesNotContain(SIGNING_SECRET, "secret-path"));
    }
}
