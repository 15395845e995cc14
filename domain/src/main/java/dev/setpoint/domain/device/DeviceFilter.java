package dev.setpoint.domain.device;

import dev.setpoint.domain.network.DeviceId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The devices that meet all of some criteria. */
public record DeviceFilter(List<Criterion> criteria) {
    public static final DeviceFilter ALL = new DeviceFilter(List.of());

    public DeviceFilter {
        criteria = List.copyOf(criteria);
    }

    public static DeviceFilter of(Criterion... criteria) {
        return new DeviceFilter(List.of(criteria));
    }

    public static DeviceFilter only(DeviceId id) {
        return of(new Criterion.IdIn(Set.of(id)));
    }

    public DeviceFilter and(Criterion criterion) {
        return new DeviceFilter(
                Stream.concat(criteria.stream(), Stream.of(criterion)).toList());
    }
}
