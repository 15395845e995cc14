package dev.setpoint.domain.reconcile;

import static dev.setpoint.domain.reconcile.ToyDriver.ALARM;
import static dev.setpoint.domain.reconcile.ToyDriver.PROBE;
import static dev.setpoint.domain.reconcile.ToyDriver.SENSOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConflictsTest {
    @Test
    void aProbeAlarmWaitsUntilTheDeviceIsToHaveAProbe() {
        Bench bench =
                Bench.running("1.4.1").withSensor("counter").measures(1200).desire(ALARM, PROBE);
        assertThat(bench.cause(ALARM)).isEqualTo(Cause.CANNOT_WORK);
        assertThat(bench.claim()).isEmpty();

        bench.desire(SENSOR, SettingValue.ofMode("ds18b20")).pushes("set alarm probe 8");
    }

    @Test
    void aSensorModeThatWouldSilenceTheAlarmIsNotSent() {
        Bench bench = Bench.running("1.4.1").holdsProbeAlarm().desire(SENSOR, ToyDriver.counter("rising"));

        assertThat(bench.claim()).isEmpty();
        assertThat(List.of(bench.cause(SENSOR), bench.cause(ALARM))).containsExactly(Cause.CANNOT_WORK, Cause.PROVEN);
    }

    @Test
    void anAlarmWhoseProbeIsSwitchedAwayIsNoLongerInSync() {
        Bench bench =
                Bench.running("1.4.1").holdsProbeAlarm().withSensor("counter").measures(1200);

        assertThat(bench.status(ALARM).state()).isEqualTo(SyncState.UNSUPPORTED);
    }
}
