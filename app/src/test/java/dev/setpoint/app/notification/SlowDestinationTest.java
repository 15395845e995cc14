package dev.setpoint.app.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.setpoint.app.rig.Customer;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.simulator.http.StubServer;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SlowDestinationTest extends WithReceivers {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Test
    void aDestinationThatHangsHoldsUpNoOther() {
        rig.startWorkers();
        try (StubServer hanging = new StubServer()) {
            hanging.then(exchange -> hanging.stall());
            Customer stuck = customer;
            route(
                    policy(Severity.CRITICAL, null),
                    destination("'name':'Slow','kind':'slack','url':'" + hanging.url("/") + "'"));
            createCustomer();
            route(policy(Severity.CRITICAL, null), hook("slack", ""));

            report(stuck, FRIDGE, 9);
            await().atMost(PATIENCE).until(() -> !hanging.requests.isEmpty());
            report(FRIDGE, 9);

            await().atMost(PATIENCE).until(() -> !web.requests.isEmpty());
            assertThat(stuck.api().read("/deliveries").findValuesAsText("status"))
                    .containsExactly("sending");
        }
    }
}
