package dev.setpoint.domain;

import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.export.Exports;
import dev.setpoint.domain.fleet.DeviceQuota;
import dev.setpoint.domain.ingest.Admission;
import dev.setpoint.domain.platform.Administration;
import dev.setpoint.domain.platform.Housekeeping;
import dev.setpoint.domain.platform.Oversight;

/** Puts together the parts that limit, oversee and remove tenants. */
final class PlatformParts {
    private final Basics basics;
    private final Stores stores;
    private final Admission admission;
    private final Housekeeping housekeeping;

    PlatformParts(Basics basics, Stores stores) {
        this.basics = basics;
        this.stores = stores;
        this.admission =
                new Admission(basics, stores.tenants(), stores.connections().health());
        this.housekeeping = new Housekeeping(
                basics, stores.tenants(), stores.fleet(), stores.devices(), stores.hours(), stores.erasure());
    }

    Admission admission() {
        return admission;
    }

    Housekeeping housekeeping() {
        return housekeeping;
    }

    DeviceQuota deviceQuota() {
        return new DeviceQuota(stores.tenants(), stores.fleet());
    }

    Administration administration() {
        return new Administration(basics, stores.tenants());
    }

    Oversight oversight() {
        return new Oversight(
                basics,
                new Oversight.Sources(
                        stores.tenants(),
                        stores.fleet(),
                        stores.connections(),
                        stores.alarms(),
                        stores.notifications().deliveries()));
    }

    Exports exports(Drivers drivers) {
        return new Exports(
                basics.access(),
                new Exports.Sources(
                        stores.fleet(),
                        stores.connections().connections(),
                        stores.readings(),
                        stores.hours(),
                        stores.frames(),
                        stores.commands(),
                        stores.alarms()),
                drivers);
    }
}
