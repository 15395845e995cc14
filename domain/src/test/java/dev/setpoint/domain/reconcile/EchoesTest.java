package dev.setpoint.domain.reconcile;

import static dev.setpoint.domain.reconcile.ToyDriver.ALARM;
import static dev.setpoint.domain.reconcile.ToyDriver.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.setting.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EchoesTest {
    private final Bench bench = Bench.running("1.4.1")
            .desire(ALARM, BUILT_IN)
            .pushes("set alarm builtIn")
            .news(Fate.SENT);

    @Test
    void anAcceptanceIsWorthAnAckAndNoMore() {
        bench.says(new Finding.Echo(bench.lastPush().payload(), false));

        assertThat(bench.status(ALARM).evidence()).isEqualTo(Evidence.DELIVERED);
        assertThat(bench.status(ALARM).state()).isEqualTo(SyncState.UNCONFIRMED);
        assertThat(bench.commandStatuses()).containsExactly(CommandStatus.DELIVERED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRefusalStandsWhicheverEventComesFirst(boolean ackFirst) {
        NetworkEvent.Uplink echo =
                bench.pass(3).frame(false, new Finding.Echo(bench.lastPush().payload(), true));

        if (ackFirst) {
            bench.news(Fate.ACKNOWLEDGED).receive(echo);
        } else {
            bench.receive(echo).news(Fate.ACKNOWLEDGED);
        }

        assertThat(bench.status(ALARM).state()).isEqualTo(SyncState.FAILED);
        assertThat(bench.status(ALARM).evidence()).isEqualTo(Evidence.NONE);
        assertThat(bench.claim()).isEmpty();
        bench.reapply().pushes("set alarm builtIn");
    }

    @Test
    void theEchoOfOtherSoftwaresCommandEndsTheProof() {
        Bench held = Bench.running("1.4.1").holdsProbeAlarm();

        held.says(new Finding.Echo(held.driver.downlink(ALARM, ToyDriver.OFF), false));

        assertThat(held.cause(ALARM)).isEqualTo(Cause.RECHECKING);
    }
}
