package dev.setpoint.domain.device;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A lasting description of devices, which is followed as they change. With no member set, it is the whole fleet.
 *
 * @param devices empty for any
 * @param model in the driver's spelling
 * @param firmware only a device whose exact version is known can come to match this
 */
public record Selector(
        Set<DeviceId> devices,
        Map<String, String> tags,
        @Nullable String model,
        @Nullable Versions firmware,
        @Nullable UUID connection) {
    public static final Selector ALL = new Selector(Set.of(), Map.of(), null, null, null);

    public Selector {
        devices = Collections.unmodifiableSet(new TreeSet<>(new Criterion.IdIn(devices).ids()));
        tags = OrderedMap.copyOf(tags);
    }

    /** Tells whether no selector could tell two states of a device apart. */
    public static boolean seesAlike(Device one, Device other) {
        return one.registration().tags().equals(other.registration().tags())
                && one.model().equals(other.model())
                && one.registration().connection().equals(other.registration().connection())
                && one.firmware().exactVersion().equals(other.firmware().exactVersion())
                && one.twin().identity().check() == other.twin().identity().check()
                && one.isRetired() == other.isRetired();
    }

    public DeviceFilter toFilter() {
        List<Criterion> criteria = new ArrayList<>();
        if (!devices.isEmpty()) {
            criteria.add(new Criterion.IdIn(devices));
        }
        tags.forEach((key, value) -> criteria.add(new Criterion.Tagged(key, value)));
        Optional.ofNullable(model).map(Criterion.OfModel::new).ifPresent(criteria::add);
        Optional.ofNullable(firmware).map(Criterion.RunningWithin::new).ifPresent(criteria::add);
        Optional.ofNullable(connection).map(Criterion.OnConnection::new).ifPresent(criteria::add);
        return new DeviceFilter(criteria);
    }

    /** Judges a device. One whose version is not known at present stays what it was, a member or not. */
    public boolean matches(Device device, boolean wasMember) {
        return !device.isRetired() && describes(device, wasMember);
    }

    /** Tells whether it would match a device, were that in service. */
    public boolean describes(Device device, boolean wasMember) {
        return (devices.isEmpty() || devices.contains(device.id()))
                && device.registration().tags().entrySet().containsAll(tags.entrySet())
                && agree(model, device.model())
                && agree(connection, device.registration().connection())
                && (firmware == null
                        || device.firmware()
                                .exactVersion()
                                .map(firmware::contains)
                                .orElse(wasMember));
    }

    /** Tells whether a device's version decides, since it meets all else. */
    public boolean turnsOnVersion(Device device) {
        return firmware != null && new Selector(devices, tags, model, null, connection).matches(device, false);
    }

    /** Tells whether a device could match both, now or one day. */
    public boolean overlaps(Selector other) {
        return (devices.isEmpty() || other.devices.isEmpty() || !Collections.disjoint(devices, other.devices))
                && tags.entrySet().stream().allMatch(tag -> agree(tag.getValue(), other.tags.get(tag.getKey())))
                && agree(model, other.model)
                && agree(connection, other.connection)
                && (firmware == null || other.firmware == null || firmware.overlaps(other.firmware));
    }

    public String inWords(Map<UUID, String> connectionNames) {
        List<String> parts = new ArrayList<>();
        if (!devices.isEmpty()) {
            parts.add(
                    devices.size() <= 3
                            ? devices.stream().map(DeviceId::value).collect(joining(", "))
                            : Words.count(devices.size(), "listed device"));
        }
        tags.forEach((key, value) -> parts.add(key + ": " + value));
        Optional.ofNullable(model).ifPresent(name -> parts.add("model " + name));
        Optional.ofNullable(firmware).ifPresent(range -> parts.add("firmware " + range.inWords()));
        Optional.ofNullable(connection)
                .ifPresent(id -> parts.add("on " + connectionNames.getOrDefault(id, "a removed connection")));
        return parts.isEmpty() ? "all devices" : String.join(", ", parts);
    }

    private static boolean agree(@Nullable Object one, @Nullable Object other) {
        return one == null || other == null || one.equals(other);
    }
}
