package dev.setpoint.persistence.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.schedule.Schedule;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.document.ChangeSamples;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ScheduleStoreTest extends StoreTest {

    @Test
    void aScheduleThatIsSavedAgainKeepsItsPlace() {
        Schedule first = save(acme, uniqueId(), NOW, null);
        Schedule second = save(acme, uniqueId(), NOW, null);

        Schedule changed = save(acme, first.id(), null, NOW.plusSeconds(1));

        assertThat(stores.schedules().list(acme)).containsExactly(changed, second);
        assertThat(call(() -> stores.schedules().lock(acme, first.id()))).contains(changed);
        write(() -> stores.schedules().remove(acme, first.id()));
        assertThat(stores.schedules().list(acme)).containsExactly(second);
    }

    @Test
    void aScheduleIsDueForItsNextRunOrTheEndOfItsLast() {
        Instant longAgo = NOW.minusSeconds(3600);
        Schedule run = save(acme, uniqueId(), longAgo, null);
        Schedule undo = save(globex, uniqueId(), NOW, longAgo.minusMillis(1));
        save(acme, uniqueId(), longAgo.plusMillis(1), null);
        save(acme, save(acme, uniqueId(), longAgo, null).id(), null, null);

        assertThat(stores.schedules().due(longAgo, 10)).containsExactly(undo, run);
        assertThat(stores.schedules().due(longAgo, 1)).containsExactly(undo);
    }

    @Test
    void anotherTenantNeitherSeesNorRemovesASchedule() {
        Schedule own = save(acme, uniqueId(), NOW, null);

        write(() -> {
            assertThat(stores.schedules().lock(globex, own.id())).isEmpty();
            stores.schedules().remove(globex, own.id());
        });

        assertThat(stores.schedules().find(globex, own.id())).isEmpty();
        assertThat(stores.schedules().list(globex)).isEmpty();
        assertThat(stores.schedules().find(acme, own.id())).contains(own);
    }

    private Schedule save(TenantId tenant, UUID id, Instant nextRunAt, Instant undoAt) {
        var schedule = new Schedule(
                tenant,
                id,
                ChangeSamples.SCHEDULE.routine(),
                "ann",
                Schedule.State.ACTIVE,
                nextRunAt,
                null,
                undoAt,
                "");
        write(() -> stores.schedules().save(schedule));
        return schedule;
    }
}
