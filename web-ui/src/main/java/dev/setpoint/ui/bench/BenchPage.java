package dev.setpoint.ui.bench;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;

/** A script to type into a device, and a place for what it prints. */
public final class BenchPage extends TenantPage {
    private final Device device;

    public BenchPage(Visit visit, Address address) {
        super(visit);
        device = visit.useCases()
                .fleet()
                .get(visit.actor(), visit.tenantId(), DeviceId.inAddress(address.id()))
                .device();
        ScriptCard script = new ScriptCard(visit, device);
        add(
                pageHeader(
                        title(),
                        device.model() + " " + device.id() + ", by cable"
                                + (visit.useCases()
                                                .drivers()
                                                .of(device.model())
                                                .dialIn()
                                                .isPresent()
                                        ? " or SMS."
                                        : "."),
                        link(visit.links().device(device.id()), "Back to the device")),
                box("columns", script, new OutputCard(visit, device, script::rewrite)));
    }

    @Override
    protected String title() {
        return "Bench console: " + device.name();
    }

    @Override
    protected void refresh() {
        // A script must not change while it is being typed.
    }
}
