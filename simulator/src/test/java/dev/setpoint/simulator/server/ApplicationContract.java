package dev.setpoint.simulator.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.simulator.Receiver;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What holds on every server, for an application with one device that has just joined. */
public abstract class ApplicationContract<A extends Application> {
    protected static final String EUI = "A840410000000001";

    protected final Receiver receiver = new Receiver();
    protected final Simulation simulation = Simulation.startingAt(Instant.parse("2026-03-02T08:00:00Z"), 7);
    protected final A application;

    protected ApplicationContract(Function<Simulation, A> addApplication) {
        application = addApplication.apply(simulation);
    }

    /** Pushes A209, confirmed. */
    protected abstract HttpResponse<byte[]> push();

    @BeforeEach
    protected void join() {
        application.webhook().pointAt(receiver.url(), Receiver.SECRET);
        simulation.add(application, Lht65n.withEui(EUI).deviceId("freezer"));
        simulation.advanceBy(Duration.ofMinutes(1));
    }

    @AfterEach
    protected void close() {
        simulation.close();
        receiver.close();
    }

    protected void passUplinks(int count) {
        simulation.advanceBy(Duration.ofMinutes(20L * count));
    }

    private List<String> accepted() {
        return application.accepted(EUI);
    }

    @Test
    protected void onlyAPushThatFailsAfterQueueingIsQueued() {
        application.faults().rateLimited().next(1);
        assertThat(push().statusCode()).isEqualTo(429);
        application.faults().failsBeforeQueueing().next(1);
        assertThat(push().statusCode()).isEqualTo(500);
        application.faults().failsAfterQueueing().next(1);
        assertThatThrownBy(this::push).isInstanceOf(UncheckedIOException.class);

        assertThat(accepted()).containsExactly("A209");
        assertThat(application.queued(EUI)).containsExactly("A209");
    }

    @Test
    protected void aDownlinkCanBeDeliveredBeforeThePushIsAnswered() {
        application.faults().beforePushReply(() -> passUplinks(2));

        assertThat(push().statusCode()).isBetween(200, 202);

        assertThat(accepted()).containsExactly("A209");
        assertThat(application.queued(EUI)).isEmpty();
    }
}
