package dev.setpoint.domain.sentry;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.reconcile.DeviceEditor;
import java.time.Clock;
import java.util.List;
import java.util.Map;

/** Brings devices before the sentry when nothing else would: when a delay runs out, and when a policy has changed. */
public final class Rounds {
    private static final int DEVICES_PER_STEP = 200;

    private final Transactions transactions;
    private final DeviceStore devices;
    private final FleetStore fleet;
    private final PolicyStore policies;
    private final AlarmStore alarms;
    private final AlarmBook book;
    private final DeviceEditor editor;
    private final Clock clock;

    public Rounds(
            Basics basics,
            DeviceStore devices,
            FleetStore fleet,
            PolicyStore policies,
            AlarmStore alarms,
            AlarmBook book,
            DeviceEditor editor) {
        this.transactions = basics.transactions();
        this.clock = basics.clock();
        this.devices = devices;
        this.fleet = fleet;
        this.policies = policies;
        this.alarms = alarms;
        this.book = book;
        this.editor = editor;
    }

    /** Does a short stretch of what is due, and returns whether there was any. */
    public boolean runDue() {
        List<AlarmStore.Revived> revived = alarms.revivedConnections();
        revived.forEach(connection -> transactions.run(() -> book.change(
                connection.tenant(),
                connection.alarm().id(),
                alarm -> alarm.state() == Alarm.State.OPEN ? alarm.closed(connection.heardAt(), "") : alarm)));
        boolean worked = !revived.isEmpty();
        for (var due : devices.vigilsDue(clock.instant(), DEVICES_PER_STEP).entrySet()) {
            worked |= transactions.call(() -> editor.editFree(due.getKey(), due.getValue(), unchanged -> {}));
        }
        return transactions.eachClaimed(
                        policies.patrolled(),
                        tenant -> policies.claimPatrol(tenant).map(patrol -> Map.entry(tenant, patrol)),
                        claimed -> step(claimed.getKey(), claimed.getValue()))
                || worked;
    }

    private void step(TenantId tenant, PolicyStore.Patrol patrol) {
        List<Device> next = fleet.walk(tenant, DeviceFilter.ALL, patrol.after(), DEVICES_PER_STEP);
        editor.edit(tenant, next.stream().map(Device::key).toList(), unchanged -> {});
        if (next.size() == DEVICES_PER_STEP) {
            policies.movePatrol(tenant, next.get(next.size() - 1).id());
            return;
        }
        policies.movePatrol(tenant, null);
        policies.stored(tenant).stream()
                .filter(policy -> policy.rule().kind() == Topic.Kind.SILENCE
                        && !policy.rule().enabled())
                .forEach(policy -> closeConnectionAlarms(tenant, policy));
    }

    /** No device's post holds these, so they would outlast their policy. */
    private void closeConnectionAlarms(TenantId tenant, Policy silence) {
        alarms
                .list(
                        tenant,
                        new AlarmQuery(Alarm.State.OPEN, null, null, silence.id(), null, TimeRange.ALWAYS),
                        Window.first(Window.MAX_LIMIT))
                .items()
                .stream()
                .map(AlarmStore.Listed::alarm)
                .filter(alarm -> alarm.topic().connection() != null)
                .forEach(alarm -> book.change(tenant, alarm, alarm.closed(clock.instant(), Beat.NO_POLICY)));
    }
}
