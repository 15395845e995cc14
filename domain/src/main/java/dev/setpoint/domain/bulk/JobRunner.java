package dev.setpoint.domain.bulk;

import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.reconcile.DeviceEditor;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Works through jobs in short steps, each a transaction, so that a restart repeats and skips nothing. */
public final class JobRunner {
    private static final int DEVICES_PER_STEP = 200;
    /** A device can have years of readings. */
    private static final int DELETIONS_PER_STEP = 10;

    private final Transactions transactions;
    private final JobStore store;
    private final DeviceStore devices;
    private final DeviceEditor editor;
    private final Operations operations;
    private final Clock clock;

    public JobRunner(
            Transactions transactions,
            JobStore store,
            DeviceStore devices,
            DeviceEditor editor,
            Operations operations,
            Clock clock) {
        this.transactions = transactions;
        this.store = store;
        this.devices = devices;
        this.editor = editor;
        this.operations = operations;
        this.clock = clock;
    }

    /** Takes one step for each tenant that has a job. Returns whether there was one. */
    public boolean runDue() {
        return transactions.eachClaimed(
                store.next(),
                job -> store.claim(job.tenant(), job.id()).filter(claimed -> claimed.finishedAt() == null),
                this::step);
    }

    private void step(Job job) {
        boolean deletes = job.operation() instanceof Operation.Delete;
        int size = deletes ? DELETIONS_PER_STEP : DEVICES_PER_STEP;
        List<DeviceKey> next = store.waiting(job.tenant(), job.id(), size);
        Map<DeviceKey, Job.Finding> findings = new LinkedHashMap<>();
        next.forEach(key -> findings.put(key, Job.Finding.unchanged("The device had been removed.")));
        if (deletes) {
            for (Device device : devices.lock(job.tenant(), next)) {
                devices.remove(job.tenant(), device.key());
                findings.put(device.key(), Job.Finding.DONE);
            }
        } else {
            editor.edit(
                    job.tenant(), next, device -> findings.put(device.device().key(), operations.apply(job, device)));
        }
        store.record(job.tenant(), job.id(), findings);
        if (next.size() < size) {
            store.finish(job.tenant(), job.id(), clock.instant());
        }
    }
}
