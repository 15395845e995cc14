package dev.setpoint.app.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Staging;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetQuery;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.ReceivedDownlink;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A tenant's use cases, as its admin calls them. */
abstract class WithOperator extends OnSharedRig {
    static final SettingKey INTERVAL = new SettingKey("uplinkInterval");
    static final SettingKey ALARM = new SettingKey("alarm");
    static final SettingKey LED = new SettingKey("ledAlarm");
    static final Map<SettingKey, SettingValue> FREEZER_ALARM = Map.of(
            ALARM,
            SettingValue.ofMode("probe")
                    .with("low", FieldValue.of(-25))
                    .with("high", FieldValue.of(-15))
                    .with("checkSeconds", FieldValue.of(60)));
    static final String EVERY_10_MINUTES = "01000258";
    static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    static final Actor ROOT = Actor.platformAdmin("root");
    static final Selector FREEZERS = tagged("kind", "freezer");

    private static final Duration STEP = Duration.ofMinutes(5);

    TenantId tenant;
    Actor ada;

    @BeforeEach
    void signIn() {
        tenant = new TenantId(customer.id());
        ada = new Actor("ada", false, Map.of(tenant, Role.ADMIN));
        // These tests silence sensors, and count the downlinks of rollouts alone.
        customer.api().send("PATCH", "/preferences", "{'gapRepair':false}").json(200);
    }

    /** What a test leaves running would slow the next ones down. */
    @AfterEach
    void noSensorGotBytesThatItLacksAndNothingRunsOn() {
        cases().schedules()
                .list(ada, tenant)
                .forEach(summary -> cases().schedules()
                        .delete(ada, tenant, summary.schedule().id()));
        rollouts().stream()
                .filter(progress -> progress.controls().contains(Control.CANCEL))
                .forEach(progress -> steer(progress.rollout().id(), Control.CANCEL));
        assertThat(rig.simulation().devices())
                .flatMap(Lht65n::unsupportedDownlinks)
                .isEmpty();
    }

    static UseCases cases() {
        return rig.core().useCases();
    }

    static Instant now() {
        return rig.simulation().now();
    }

    static void pass(Duration duration) {
        rig.run(duration, STEP);
    }

    static void until(BooleanSupplier condition) {
        Instant end = now().plus(Duration.ofHours(12));
        rig.catchUp();
        while (!condition.getAsBoolean() && now().isBefore(end)) {
            pass(STEP);
        }
        assertThat(condition.getAsBoolean()).as("the condition within 12 hours").isTrue();
    }

    static Map<SettingKey, SettingValue> every(int minutes) {
        return Map.of(INTERVAL, SettingValue.scalar(minutes * 60L));
    }

    static Map<SettingKey, SettingValue> both(
            Map<SettingKey, SettingValue> some, Map<SettingKey, SettingValue> others) {
        Map<SettingKey, SettingValue> all = new HashMap<>(some);
        all.putAll(others);
        return all;
    }

    static Selector tagged(String key, String value) {
        return new Selector(Set.of(), Map.of(key, value), null, null, null);
    }

    static DeviceFilter only(Lht65n sensor) {
        return DeviceFilter.only(new DeviceId(sensor.devEui()));
    }

    static RolloutRequest setting(Map<SettingKey, SettingValue> settings) {
        return new RolloutRequest("", DeviceFilter.ALL, new Change.Configure(settings));
    }

    static RolloutRequest doing(String action) {
        return new RolloutRequest("", DeviceFilter.ALL, new Change.Act(Action.named(action)));
    }

    /** A first wave of this size and then the rest, which halts once half of two devices have failed. */
    static PlanForm firstTo(int devices, Duration soak, boolean byHand) {
        return new PlanForm(
                null,
                new Staging(List.of(new Staging.Size(devices, false)), 100, soak, byHand, 50, 2),
                List.of(),
                null,
                null);
    }

    static List<String> received(Lht65n sensor) {
        return sensor.downlinks().stream().map(ReceivedDownlink::hex).toList();
    }

    static long minutes(Lht65n sensor) {
        return sensor.settings().interval().toMinutes();
    }

    /** Installs freezers, and lets them run until their factory interval has been observed. */
    List<Lht65n> freezers(int count) {
        List<Lht65n> sensors = Stream.generate(() -> customer.installFreezer("1.4.1"))
                .limit(count)
                .toList();
        pass(Duration.ofMinutes(70));
        return sensors;
    }

    Lht65n freezer() {
        return freezers(1).get(0);
    }

    UUID start(RolloutRequest request) {
        return cases().rollouts().start(ada, tenant, request).rollout().id();
    }

    UUID complete(RolloutRequest request) {
        return untilIn(start(request), RolloutState.COMPLETED);
    }

    UUID steer(UUID rollout, Control control) {
        UUID shown = cases().steering()
                .steer(ada, tenant, rollout, control)
                .rollout()
                .id();
        rig.catchUp();
        return shown;
    }

    /** Returns the roll-back, once that is complete. */
    UUID rollBack(UUID rollout) {
        return untilIn(steer(rollout, Control.ROLL_BACK), RolloutState.COMPLETED);
    }

    UUID untilIn(UUID rollout, RolloutState state) {
        until(() -> state(rollout) == state
                || !state(rollout).isUnderWay()
                || state(rollout).isStopped());
        assertThat(state(rollout)).as("%s", progress(rollout)).isEqualTo(state);
        return rollout;
    }

    RolloutProgress progress(UUID rollout) {
        return cases().rollouts().get(ada, tenant, rollout);
    }

    List<RolloutProgress> rollouts() {
        return cases().rollouts()
                .list(ada, tenant, EnumSet.allOf(RolloutState.class), Window.first(100))
                .items();
    }

    RolloutState state(UUID rollout) {
        return progress(rollout).rollout().state();
    }

    List<Target> targets(UUID rollout) {
        return cases().rollouts()
                .targets(ada, tenant, rollout, TargetQuery.ALL, Window.first(100))
                .items();
    }

    List<Outcome> outcomes(UUID rollout) {
        return targets(rollout).stream().map(Target::outcome).toList();
    }

    List<Lht65n> inWave(UUID rollout, int wave) {
        List<String> ids = targets(rollout).stream()
                .filter(target -> target.wave() == wave)
                .map(target -> target.device().value())
                .toList();
        return rig.simulation().devices().stream()
                .filter(sensor -> ids.contains(sensor.devEui()))
                .toList();
    }

    AssessedDevice device(Lht65n sensor) {
        return cases().fleet().get(ada, tenant, new DeviceId(sensor.devEui()));
    }

    Cause cause(Lht65n sensor, SettingKey key) {
        return device(sensor).setting(key).orElseThrow().cause();
    }

    Map<SettingKey, SettingValue> desired(Lht65n sensor) {
        return device(sensor).device().twin().desiredValues();
    }

    void untilInSync(Lht65n sensor) {
        until(() -> device(sensor).state() == SyncState.IN_SYNC);
    }

    List<Job.Item> bulk(DeviceFilter devices, Operation operation) {
        return bulk(ada, devices, operation, "");
    }

    List<Job.Item> bulk(Actor actor, DeviceFilter devices, Operation operation, String confirmation) {
        UUID job = cases().jobs()
                .start(actor, tenant, devices, operation, confirmation)
                .job()
                .id();
        rig.catchUp();
        assertThat(cases().jobs().get(ada, tenant, job).job().finishedAt()).isNotNull();
        return cases().jobs().items(ada, tenant, job, null, Window.first(100)).items();
    }

    void tag(Lht65n sensor, String key, String value) {
        bulk(only(sensor), new Operation.Tag(Map.of(key, value)));
    }

    UUID profile(Definition definition) {
        return cases().profiles().create(ada, tenant, definition, "").newest().profile();
    }

    RolloutRequest newestOf(UUID profile) {
        return cases().profiles().rolloutOf(ada, tenant, profile, null);
    }

    static Definition forFreezers(Map<SettingKey, SettingValue> settings) {
        return new Definition("Freezers", FREEZERS, 0, settings, DriftHandling.REPORT);
    }

    RolloutRequest revised(UUID profile, Definition definition) {
        cases().profiles().revise(ada, tenant, profile, definition, "", null);
        return newestOf(profile);
    }
}
