package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.TestDevice.id;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.persistence.StoreTest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class JobStoreTest extends StoreTest {

    @Test
    void aJobKeepsEachResultEvenOfADeviceThatIsDeleted() {
        DeviceKey deleted = add(device(1));
        DeviceKey failed = add(device(2));
        DeviceKey waiting = add(device(3));
        UUID job = addJob(acme, waiting, failed, deleted, deleted, new DeviceKey(-1), add(device(globex, 4)))
                .id();
        assertThat(stores.jobs().waiting(acme, job, 2)).containsExactly(deleted, failed);

        write(() -> {
            stores.devices().remove(acme, deleted);
            stores.jobs()
                    .record(
                            acme,
                            job,
                            Map.of(
                                    deleted,
                                    new Job.Finding(Job.Result.DONE, ""),
                                    failed,
                                    new Job.Finding(Job.Result.FAILED, "Why")));
        });

        assertThat(stores.jobs().waiting(acme, job, 10)).containsExactly(waiting);
        assertThat(stores.jobs().countByResult(acme, job))
                .isEqualTo(Map.of(Job.Result.DONE, 1L, Job.Result.FAILED, 1L, Job.Result.WAITING, 1L));
        assertThat(stores.jobs().items(acme, job, null, Window.first(2)))
                .isEqualTo(new Page<>(
                        List.of(
                                new Job.Item(id(1), "Sensor 1", Job.Result.DONE, ""),
                                new Job.Item(id(2), "Sensor 2", Job.Result.FAILED, "Why")),
                        3));
        assertThat(stores.jobs().items(acme, job, Job.Result.FAILED, ALL).map(Job.Item::device))
                .isEqualTo(new Page<>(List.of(id(2)), 1));
    }

    @Test
    void eachTenantsJobsRunInTheOrderInWhichTheyCame() {
        Job first = addJob(acme);
        Job second = addJob(acme);
        Job foreign = addJob(globex);
        assertThat(stores.jobs().list(acme, ALL).items()).containsExactly(second, first);
        assertThat(stores.jobs().next()).contains(first, foreign).doesNotContain(second);

        write(() -> stores.jobs().finish(acme, first.id(), NOW.plusSeconds(1)));

        assertThat(stores.jobs().next()).contains(second, foreign).map(Job::id).doesNotContain(first.id());
        assertThat(call(() -> stores.jobs().claim(acme, first.id())))
                .map(Job::finishedAt)
                .contains(NOW.plusSeconds(1));
    }

    @Test
    void anotherTenantNeitherSeesNorChangesAJob() {
        DeviceKey device = add(device(1));
        Job job = addJob(acme, device);

        write(() -> {
            stores.jobs().record(globex, job.id(), Map.of(device, new Job.Finding(Job.Result.DONE, "")));
            stores.jobs().finish(globex, job.id(), NOW);
            assertThat(stores.jobs().claim(globex, job.id())).isEmpty();
        });

        assertThat(stores.jobs().find(globex, job.id())).isEmpty();
        assertThat(stores.jobs().list(globex, ALL).total()).isZero();
        assertThat(stores.jobs().waiting(globex, job.id(), 10)).isEmpty();
        assertThat(stores.jobs().countByResult(globex, job.id())).isEmpty();
        assertThat(stores.jobs().items(globex, job.id(), null, ALL).total()).isZero();
        assertThat(stores.jobs().find(acme, job.id())).contains(job);
        assertThat(stores.jobs().waiting(acme, job.id(), 10)).containsExactly(device);
    }

    private Job addJob(TenantId tenant, DeviceKey... devices) {
        var job = new Job(tenant, uniqueId(), new Operation.Delete(), "ann", NOW, null);
        write(() -> stores.jobs().add(job, List.of(devices)));
        return job;
    }
}
