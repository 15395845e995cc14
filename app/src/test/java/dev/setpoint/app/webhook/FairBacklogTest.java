package dev.setpoint.app.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FairBacklogTest {
    private static final TenantId FLOODER = new TenantId("flooder");
    private static final TenantId QUIET = new TenantId("quiet");

    private final FairBacklog<Integer> backlog = new FairBacklog<>(100, 2);

    @Test
    void aTenantThatFillsItLeavesTheOthersTheirReserveAndTheNextTurn() throws InterruptedException {
        assertThat(IntStream.range(0, 200).filter(item -> backlog.offer(FLOODER, item)))
                .hasSize(100);
        assertThat(IntStream.of(-1, -2, -3).filter(item -> backlog.offer(QUIET, item)))
                .containsExactly(-1, -2);

        assertThat(List.of(backlog.take(3), backlog.take(3), backlog.take(3)))
                .containsExactly(List.of(0, 1, 2), List.of(-1, -2), List.of(3, 4, 5));
    }

    @Test
    void onceClosedItTakesNothingAndGivesOutWhatItHas() throws InterruptedException {
        backlog.offer(QUIET, 1);
        backlog.close();

        assertThat(backlog.offer(QUIET, 2)).isFalse();
        assertThat(List.of(backlog.take(3), backlog.take(3))).containsExactly(List.of(1), List.of());
    }
}
