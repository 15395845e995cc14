package dev.setpoint.domain.fleet;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Feature;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reconcile.DeviceEditor;
import java.util.ArrayList;
import java.util.List;

/** Shows which firmware a fleet runs, and takes an operator's word for it in bulk. */
public final class Firmwares {
    private static final int DEVICES_PER_STEP = 500;

    private final Basics basics;
    private final FleetStore fleet;
    private final Drivers drivers;
    private final DeviceEditor editor;

    /**
     * A group of devices, and what their model can do that they cannot.
     *
     * @param lacks for an unknown version, all that depends on the version
     */
    public record Breakdown(FirmwareGroup group, List<Feature> lacks) {}

    /** How many devices took a declaration, and how many were left alone because they have shown their own version. */
    public record Declared(int declared, int skipped) {}

    public Firmwares(Basics basics, FleetStore fleet, Drivers drivers, DeviceEditor editor) {
        this.basics = basics;
        this.fleet = fleet;
        this.drivers = drivers;
        this.editor = editor;
    }

    public List<Breakdown> breakdown(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return fleet.countByFirmware(tenant).stream()
                .map(group -> new Breakdown(group, lacks(group)))
                .toList();
    }

    /** Declares the version of devices of one model. A broad selection must not overrule what a device has shown. */
    public Declared declare(Actor actor, TenantId tenant, DeviceFilter devices, Version version) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        List<String> models = fleet.models(tenant, devices);
        if (models.size() != 1) {
            throw Problem.invalid(
                    "selector",
                    models.isEmpty()
                            ? "No device matches."
                            : "A version means something else on each model. Select only one of: "
                                    + String.join(", ", models) + ".");
        }
        List<DeviceKey> keys = fleet.keys(tenant, devices);
        int declared = Steps.sum(
                keys,
                DEVICES_PER_STEP,
                step -> basics.transactions().call(() -> declareStep(actor, tenant, step, version)));
        return new Declared(declared, keys.size() - declared);
    }

    private int declareStep(Actor actor, TenantId tenant, List<DeviceKey> keys, Version version) {
        List<DeviceId> declared = new ArrayList<>();
        editor.edit(tenant, keys, device -> {
            if (mayOverrule(device.device().firmware(), version)) {
                device.declareFirmware(version);
                declared.add(device.device().id());
            }
        });
        if (!declared.isEmpty()) {
            basics.audit()
                    .record(
                            actor,
                            tenant,
                            "firmware.declare",
                            Words.count(declared.size(), "device"),
                            version + " " + declared);
        }
        return declared.size();
    }

    /** Tells whether an operator's word about many devices may replace what is known of one. */
    public static boolean mayOverrule(Firmware known, Version declared) {
        if (known instanceof Firmware.Exact exact) {
            return exact.source() == Firmware.Source.DECLARED;
        }
        return !(known instanceof Firmware.AtLeast atLeast) || declared.isAtLeast(atLeast.floor());
    }

    private List<Feature> lacks(FirmwareGroup group) {
        Version version = group.version();
        return Feature.of(drivers.of(group.model())).stream()
                .filter(feature -> version == null
                        ? !feature.firmware().equals(Versions.ALL)
                        : !feature.firmware().contains(version))
                .toList();
    }
}
