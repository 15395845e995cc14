package dev.setpoint.domain.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.line.DevicePasswords;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.sheet.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One reading of a file from top to bottom. It holds the rows against the fleet, a batch at a time, and stores nothing. */
final class Pass {
    private static final int BATCH = 1000;

    private record Seen(int row, UUID digest) {}

    private record Address(UUID connection, String networkId) {}

    private final TenantId tenant;
    private final ImportStores stores;
    private final Layout layout;
    private final Merger merger;
    private final Findings findings;
    private final Map<DeviceId, Seen> seen = new HashMap<>();
    private final Map<Address, DeviceId> addresses = new HashMap<>();
    private int rowsRead;

    Pass(TenantId tenant, ImportStores stores, Layout layout, Merger merger, Findings findings) {
        this.tenant = tenant;
        this.stores = stores;
        this.layout = layout;
        this.merger = merger;
        this.findings = findings;
    }

    /** Hands over each batch's sound rows, with the number of rows read so far. */
    void run(ObjIntConsumer<List<Step>> visitor) {
        RowReader reader = new RowReader(layout, findings);
        boolean export = layout.isExport();
        List<Listed> batch = new ArrayList<>();
        try (Stream<Row> rows = layout.rows()) {
            rows.forEachOrdered(row -> {
                rowsRead++;
                attempt(row.number(), () -> reader.read(row))
                        .filter(this::isFirst)
                        .ifPresent(listed -> batch.add(export ? merger.rehomed(listed, findings) : listed));
                if (batch.size() == BATCH) {
                    visitor.accept(plan(batch), rowsRead);
                    batch.clear();
                }
            });
        }
        visitor.accept(plan(batch), rowsRead);
    }

    private boolean isFirst(Listed row) {
        UUID digest = row.digest();
        Seen earlier = seen.putIfAbsent(row.id(), new Seen(row.row(), digest));
        if (earlier != null && !earlier.digest().equals(digest)) {
            findings.fault(
                    row.row(),
                    "The device " + row.id() + " is also in row " + earlier.row()
                            + ", with different values. Keep one of the two.");
        }
        return earlier == null;
    }

    private List<Step> plan(List<Listed> rows) {
        Set<DeviceId> ids = rows.stream().map(Listed::id).collect(toSet());
        Map<DeviceId, Device> known =
                stores.devices().findAll(tenant, ids).stream().collect(toMap(Device::id, device -> device));
        Map<DeviceId, DiscoveredDevice> discovered =
                stores.discovered().find(tenant, ids).stream().collect(toMap(DiscoveredDevice::id, device -> device));
        List<Step> steps = new ArrayList<>();
        for (Listed row : rows) {
            Device device = known.get(row.id());
            attempt(
                            row.row(),
                            () -> device == null
                                    ? merger.create(row, discovered.get(row.id()))
                                    : merger.update(row, device, findings))
                    .ifPresent(steps::add);
        }
        loadAddresses(steps);
        Set<DeviceId> elsewhere = stores.dialIns()
                .claimed(steps.stream()
                        .filter(step -> step.before() == null)
                        .map(step -> step.after().id())
                        .collect(toSet()));
        steps.removeIf(step -> !isFree(step, elsewhere));
        steps.forEach(findings::add);
        return steps;
    }

    private void loadAddresses(List<Step> steps) {
        steps.stream()
                .filter(Step::claimsNetworkId)
                .map(Step::after)
                .collect(groupingBy(Registration::connection, mapping(Registration::networkId, toSet())))
                .forEach((connection, wanted) -> stores.devices()
                        .holders(tenant, connection, wanted)
                        .forEach((networkId, holder) ->
                                addresses.putIfAbsent(new Address(connection, networkId), holder)));
    }

    /** Two devices with one network id would get each other's commands. */
    private boolean isFree(Step step, Set<DeviceId> elsewhere) {
        Registration device = step.after();
        if (elsewhere.contains(device.id())) {
            findings.fault(
                    step.listed().row(),
                    DevicePasswords.ownedElsewhere(device.id()).detail());
            return false;
        }
        DeviceId holder = step.claimsNetworkId()
                ? addresses.putIfAbsent(
                        new Address(device.connection(), requireNonNull(device.networkId())), device.id())
                : null;
        if (holder != null) {
            findings.fault(
                    step.listed().row(), "networkId: The device " + holder + " has this id on the same connection.");
        }
        return holder == null;
    }

    private <T> Optional<T> attempt(int row, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Problem problem) {
            findings.fault(row, problem.detail());
            return Optional.empty();
        }
    }
}
