package dev.setpoint.domain.drift;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DriftGroup;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.Rollouts;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists drift, and repairs it or accepts it. */
public final class Drift {
    private static final int MAX_GROUPS = 200;
    private static final int DEVICES_PER_STEP = 500;

    private final Basics basics;
    private final FleetStore fleet;
    private final Drivers drivers;
    private final DeviceEditor editor;
    private final Rollouts rollouts;

    public Drift(Basics basics, FleetStore fleet, Drivers drivers, DeviceEditor editor, Rollouts rollouts) {
        this.basics = basics;
        this.fleet = fleet;
        this.drivers = drivers;
        this.editor = editor;
        this.rollouts = rollouts;
    }

    /** Lists the largest groups. {@link Criterion.InDriftGroup} selects a group's devices. */
    public List<DriftGroup> groups(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return fleet.driftGroups(tenant, MAX_GROUPS);
    }

    /**
     * Sends again all that drifted, failed or is in doubt on these devices, since what undid one setting may have
     * undone those that cannot be read back. Returns how many devices had such a setting.
     */
    public int reapply(Actor actor, TenantId tenant, DeviceFilter devices) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return Steps.sum(
                fleet.keys(tenant, devices),
                DEVICES_PER_STEP,
                step -> basics.transactions().call(() -> reapplyStep(actor, tenant, step)));
    }

    /** Makes the value that these devices hold the desired one, where this setting drifted: a rollout for each value. */
    public List<RolloutProgress> accept(Actor actor, TenantId tenant, DeviceFilter devices, SettingKey key) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        Map<String, SettingValue> heldByGroup =
                heldValues(tenant, devices.and(new Criterion.InState(SyncState.DRIFTED)), key);
        if (heldByGroup.isEmpty()) {
            throw Problem.conflict("This setting has not drifted on these devices, or no longer is.");
        }
        List<RolloutProgress> started = new ArrayList<>();
        heldByGroup.forEach((group, value) -> {
            Map<SettingKey, SettingValue> settings = Map.of(key, value);
            String name = Text.shortened("Accept the device's value. " + drivers.describe(settings), Text.MAX_NAME);
            started.add(rollouts.start(
                    actor,
                    tenant,
                    new RolloutRequest(name, devices.and(new Criterion.InDriftGroup(group)), settings, null)
                            // The devices hold the value already, so there is nothing to type; the role is still
                            // checked.
                            .confirmed(drivers.confirmationFor(settings, null).orElse(""))));
        });
        return started;
    }

    private int reapplyStep(Actor actor, TenantId tenant, List<DeviceKey> keys) {
        List<DeviceId> repaired = new ArrayList<>();
        editor.edit(tenant, keys, device -> {
            if (device.wishes().reapply(actor.name(), any -> true)) {
                repaired.add(device.device().id());
            }
        });
        if (!repaired.isEmpty()) {
            basics.audit()
                    .record(
                            actor,
                            tenant,
                            "drift.reapply",
                            Words.count(repaired.size(), "device"),
                            repaired.toString());
        }
        return repaired.size();
    }

    private Map<String, SettingValue> heldValues(TenantId tenant, DeviceFilter drifted, SettingKey key) {
        Map<String, SettingValue> held = new LinkedHashMap<>();
        fleet.forEach(
                tenant,
                drifted,
                device -> editor.assess(device)
                        .setting(key)
                        .ifPresent(status -> status.driftGroup()
                                .ifPresent(group ->
                                        held.put(group, acceptable(device, key, requireNonNull(status.reported()))))));
        return held;
    }

    private SettingValue acceptable(Device device, SettingKey key, SettingValue held) {
        if (drivers.of(device.model())
                .setting(key)
                .filter(spec -> spec.isComplete(held))
                .isEmpty()) {
            throw Problem.conflict("The value of " + device.name() + " (" + drivers.describe(key, held)
                    + ") is not known in full, or is not one that can be asked for. Configure the device instead.");
        }
        return held;
    }
}
