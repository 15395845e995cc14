package dev.setpoint.domain.alarm;

import dev.setpoint.domain.access.TenantId;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** The one way in which alarms are written, so that whoever tells people of them misses none. */
public final class AlarmBook {
    private final AlarmStore store;
    private final Listener listener;

    /** What happened to an alarm. */
    public enum Event {
        RAISED,
        ACKNOWLEDGED,
        CLEARED,
        /** It was over by the time it became known. */
        FOUND_AFTERWARDS
    }

    /** Hears of each event inside its transaction, and so makes no network call. */
    @FunctionalInterface
    public interface Listener {
        void happened(TenantId tenant, Alarm alarm, Event event);
    }

    public AlarmBook(AlarmStore store, Listener listener) {
        this.store = store;
        this.listener = listener;
    }

    public void add(TenantId tenant, Alarm alarm) {
        if (store.add(tenant, alarm)) {
            listener.happened(tenant, alarm, alarm.state() == Alarm.State.OPEN ? Event.RAISED : Event.FOUND_AFTERWARDS);
        }
    }

    public void change(TenantId tenant, Alarm before, Alarm after) {
        if (!after.equals(before)) {
            store.update(tenant, after);
        }
        if (before.state() != after.state()) {
            listener.happened(tenant, after, Event.CLEARED);
        }
    }

    public void change(TenantId tenant, UUID id, UnaryOperator<Alarm> change) {
        store.find(tenant, id)
                .map(AlarmStore.Listed::alarm)
                .ifPresent(before -> change(tenant, before, change.apply(before)));
    }

    boolean acknowledge(TenantId tenant, Alarm alarm, Alarm.Acknowledgement acknowledgement) {
        boolean first = store.acknowledge(tenant, alarm.id(), acknowledgement);
        if (first) {
            listener.happened(tenant, alarm.acknowledged(acknowledgement), Event.ACKNOWLEDGED);
        }
        return first;
    }
}
