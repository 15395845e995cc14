package dev.setpoint.persistence.document;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.driver.Wakeup;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Former;
import dev.setpoint.domain.rollout.Intent;
import dev.setpoint.domain.rollout.Plan;
import dev.setpoint.domain.rollout.Stage;
import dev.setpoint.domain.rollout.Staging;
import dev.setpoint.domain.rollout.Sweep;
import dev.setpoint.domain.schedule.Routine;
import dev.setpoint.domain.schedule.Schedule;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Recurrence;
import dev.setpoint.persistence.TestDevice;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Profiles, plans, schedules and operations in which no field is null or empty. */
public final class ChangeSamples {
    private static final Map<SettingKey, SettingValue> SETTINGS = Map.of(Samples.ALARM, Samples.PROBE_ALARM);
    private static final Selector SELECTOR = new Selector(
            Set.of(TestDevice.id(2), TestDevice.id(1)),
            Map.of("site", "Kühlraum"),
            "LHT65N",
            new Versions(new Version(1, 3, 2), new Version(1, 5, 1)),
            new UUID(13, 14));

    static final Wakeup WAKEUP = new Wakeup(
            new Limits(
                    Metric.TEMPERATURE,
                    4,
                    new BigDecimal("-2.25"),
                    new BigDecimal(8),
                    new BigDecimal("0.5"),
                    new BigDecimal(3)),
            Duration.ofMinutes(15));

    public static final Definition PROFILE = new Definition("Freezers", SELECTOR, 40, SETTINGS, Samples.ORIGIN.drift());

    public static final List<Change> CHANGES = List.of(
            new Change.Configure(SETTINGS),
            new Change.Act(Samples.ACTION),
            new Change.Apply(
                    new Intent("Freezers", Samples.ORIGIN, Desired.Layer.PROFILE, 40, SELECTOR, SETTINGS, WAKEUP)),
            new Change.Withdraw(new UUID(11, 12), "Freezers"),
            new Change.Undo(new UUID(3, 4), Samples.at(7), "Colder"));

    public static final Plan PLAN = new Plan(
            Samples.at(30),
            new Staging(
                    List.of(new Staging.Size(5, true), new Staging.Size(25, true)),
                    90,
                    Duration.ofMinutes(150),
                    true,
                    20,
                    4),
            Samples.TERMS,
            Samples.at(31));

    public static final RolloutFormat.Bearings BEARINGS = new RolloutFormat.Bearings(
            "Paused by cy.",
            "bob",
            new Stage(1, Samples.at(32), Samples.at(33), 2),
            new Sweep(Sweep.Kind.RETRY, new DeviceKey(77)));

    public static final Former FORMER =
            new Former(Map.of(Samples.ALARM, new Former.Setting(List.of(Samples.DESIRED), SettingValue.ofMode("off"))));

    public static final Schedule SCHEDULE = new Schedule(
            new TenantId("acme"),
            new UUID(15, 16),
            new Routine(
                    "Weekends",
                    SELECTOR,
                    new Change.Configure(SETTINGS),
                    new Recurrence(Set.of(DayOfWeek.FRIDAY), LocalTime.of(18, 15)),
                    Duration.ofHours(60),
                    List.of(Samples.NIGHTS),
                    Samples.at(34)),
            "ann",
            Schedule.State.ACTIVE,
            Samples.at(35),
            new UUID(17, 18),
            Samples.at(36),
            "The last run started.");

    public static final List<Operation> OPERATIONS = List.of(
            new Operation.Tag(Map.of("site", "north")),
            new Operation.Untag(Set.of("site", "kind")),
            new Operation.DeclareFirmware(new Version(1, 4, 2)),
            new Operation.Move(new UUID(13, 14)),
            new Operation.ClearOverrides(),
            new Operation.Retire(),
            new Operation.Reinstate(),
            new Operation.Delete(),
            new Operation.Transfer(new TenantId("globex"), new UUID(19, 20)));

    private ChangeSamples() {}
}
