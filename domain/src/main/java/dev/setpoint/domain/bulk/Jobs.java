package dev.setpoint.domain.bulk;

import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.device.Tags;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Starts and shows bulk operations. */
public final class Jobs {
    private final Basics basics;
    private final JobStore store;
    private final FleetStore fleet;
    private final ConnectionStore connections;

    /** A job, and how many of its devices have each result. A result that none has is absent. */
    public record Progress(Job job, Map<Job.Result, Long> byResult) {
        public long devices() {
            return byResult.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    public Jobs(Basics basics, JobStore store, FleetStore fleet, ConnectionStore connections) {
        this.basics = basics;
        this.store = store;
        this.fleet = fleet;
        this.connections = connections;
    }

    /** Returns what must be typed before so many devices are deleted, so that nobody deletes more than they looked at. */
    public static String confirmationOfDeleting(long devices) {
        return "delete " + devices;
    }

    /** Creates a job for the devices that match now, and returns before it has begun. */
    public Progress start(Actor actor, TenantId tenant, DeviceFilter devices, Operation given, String confirmation) {
        basics.access().require(actor, given instanceof Operation.Delete ? Role.ADMIN : Role.OPERATOR, tenant);
        Job job = new Job(
                tenant,
                UUID.randomUUID(),
                checked(actor, tenant, devices, given),
                actor.name(),
                basics.clock().instant(),
                null);
        basics.transactions().run(() -> {
            List<DeviceKey> keys = fleet.keys(
                    tenant,
                    given instanceof Operation.Reinstate
                            ? devices.and(new Criterion.InState(SyncState.RETIRED))
                            : devices);
            if (keys.isEmpty()) {
                throw Problem.invalid(
                        "selector",
                        "No " + (given instanceof Operation.Reinstate ? "retired " : "")
                                + "device matches, so there is nothing to do.");
            }
            String phrase = confirmationOfDeleting(keys.size());
            if (given instanceof Operation.Delete && !phrase.equalsIgnoreCase(confirmation.strip())) {
                throw Problem.invalid(
                        "confirm",
                        "This deletes " + Words.count(keys.size(), "device")
                                + " with all readings, for good. To go ahead, confirm with the words \"" + phrase
                                + "\".");
            }
            store.add(job, keys);
            basics.audit()
                    .record(
                            actor,
                            tenant,
                            "job.create",
                            Words.count(keys.size(), "device"),
                            job.operation().inWords());
            if (given instanceof Operation.Transfer transfer) {
                basics.audit()
                        .record(
                                actor,
                                transfer.tenant(),
                                "device.transfer",
                                Words.count(keys.size(), "device"),
                                "Moved here from another tenant");
            }
        });
        return progress(job);
    }

    public Progress get(Actor actor, TenantId tenant, UUID id) {
        return progress(readable(actor, tenant, id));
    }

    /** Lists the newest first. */
    public Page<Progress> list(Actor actor, TenantId tenant, Window window) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.list(tenant, window).map(this::progress);
    }

    public Page<Job.Item> items(Actor actor, TenantId tenant, UUID id, Job.@Nullable Result result, Window window) {
        return store.items(tenant, readable(actor, tenant, id).id(), result, window);
    }

    private Operation checked(Actor actor, TenantId tenant, DeviceFilter devices, Operation given) {
        if (given instanceof Operation.Tag tag) {
            requireSome(tag.tags().size());
            return new Operation.Tag(Tags.checked("tags", tag.tags()));
        }
        if (given instanceof Operation.Untag untag) {
            requireSome(untag.keys().size());
            return new Operation.Untag(
                    untag.keys().stream().map(key -> Tags.key("tags", key)).collect(toSet()));
        }
        if (given instanceof Operation.DeclareFirmware
                && fleet.models(tenant, devices).size() > 1) {
            throw Problem.invalid(
                    "selector", "A version means something else on each model. Select devices of one model.");
        }
        if (given instanceof Operation.Move move) {
            requireConnection(tenant, move.connection());
        }
        if (given instanceof Operation.Transfer transfer) {
            basics.access().requirePlatform(actor);
            basics.access().require(actor, Role.ADMIN, transfer.tenant());
            if (transfer.tenant().equals(tenant)) {
                throw Problem.invalid("tenant", "The devices are in this tenant. Choose another.");
            }
            requireConnection(transfer.tenant(), transfer.connection());
        }
        return given;
    }

    private static void requireSome(int tags) {
        if (tags < 1 || tags > Tags.MAX) {
            throw Problem.invalid("tags", "Give from 1 to " + Tags.MAX + " tags.");
        }
    }

    private void requireConnection(TenantId tenant, UUID connection) {
        if (connections.find(tenant, connection).isEmpty()) {
            throw Problem.invalid("connection", "The tenant " + tenant + " has no such connection.");
        }
    }

    private Job readable(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.find(tenant, id).orElseThrow(() -> Problem.notFound("job " + id));
    }

    private Progress progress(Job job) {
        return new Progress(job, OrderedMap.copyOf(store.countByResult(job.tenant(), job.id())));
    }
}
