package dev.setpoint.domain.fleet;

import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.AuditLog;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.discovery.DiscoveryStore;
import dev.setpoint.domain.line.DevicePasswords;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Adds, changes and removes devices. */
public final class Inventory {
    private final AccessPolicy access;
    private final Transactions transactions;
    private final AuditLog audit;
    private final DeviceStore devices;
    private final DiscoveryStore discovered;
    private final Registrations registrations;
    private final DeviceEditor editor;
    private final DevicePasswords passwords;
    private final DeviceQuota quota;
    private final Clock clock;

    public Inventory(
            Basics basics,
            DeviceStore devices,
            DiscoveryStore discovered,
            Registrations registrations,
            DeviceEditor editor,
            DevicePasswords passwords,
            DeviceQuota quota) {
        this.passwords = passwords;
        this.quota = quota;
        this.access = basics.access();
        this.transactions = basics.transactions();
        this.audit = basics.audit();
        this.clock = basics.clock();
        this.devices = devices;
        this.discovered = discovered;
        this.registrations = registrations;
        this.editor = editor;
    }

    /** Registers a device. If it was discovered on the same connection, its network id is known at once. */
    public AssessedDevice register(Actor actor, TenantId tenant, DeviceForm form) {
        access.require(actor, Role.OPERATOR, tenant);
        Registration given = registrations.check(tenant, form);
        return transactions.call(() -> {
            Registration registration = discovered.find(tenant, Set.of(form.id())).stream()
                    .filter(seen ->
                            given.networkId() == null && seen.connection().equals(given.connection()))
                    .findFirst()
                    .map(seen -> given.withNetworkId(seen.networkId()))
                    .orElse(given);
            refuseTakenNetworkId(tenant, given);
            Device added = add(tenant, registration, form).orElseThrow(() -> alreadyRegistered(form));
            quota.requireRoom(tenant, 0);
            AssessedDevice device = editor.welcome(tenant, List.of(added)).get(0);
            discovered.remove(tenant, Set.of(form.id()));
            audit.recordChange(actor, tenant, "device.register", form.id(), "", describe(device.device()));
            return device;
        });
    }

    /** Changes a device's model, name, tags, network id, password and declared firmware. Its id and connection stay. */
    public AssessedDevice update(Actor actor, TenantId tenant, DeviceId id, UnaryOperator<DeviceForm> change) {
        access.require(actor, Role.OPERATOR, tenant);
        DeviceKey key = devices.require(tenant, id).key();
        return transactions.call(() -> {
            Device before = devices.lock(tenant, List.of(key)).stream()
                    .findFirst()
                    .orElseThrow(() -> Problem.notFound("device " + id));
            AssessedDevice changed = editor.edit(tenant, List.of(key), device -> update(tenant, device, change))
                    .get(0);
            audit.recordChange(actor, tenant, "device.update", id, describe(before), describe(changed.device()));
            return changed;
        });
    }

    /** Removes a device with its readings and commands. A command that is with the network server stays there. */
    public void remove(Actor actor, TenantId tenant, DeviceId id) {
        access.require(actor, Role.ADMIN, tenant);
        DeviceKey key = devices.require(tenant, id).key();
        transactions.run(() -> devices.lock(tenant, List.of(key)).forEach(device -> {
            devices.remove(tenant, key);
            audit.recordChange(actor, tenant, "device.remove", id, describe(device), "");
        }));
    }

    public Page<DiscoveredDevice> discovered(Actor actor, TenantId tenant, Window window) {
        access.require(actor, Role.VIEWER, tenant);
        return discovered.list(tenant, window);
    }

    /** Registers discovered devices, named as on their network server, and returns how many were new. */
    public int adopt(Actor actor, TenantId tenant, Adoption adoption) {
        access.require(actor, Role.OPERATOR, tenant);
        List<DiscoveredDevice> chosen =
                adoption.ids() == null ? allDiscovered(tenant) : discovered.find(tenant, adoption.ids());
        return addAll(
                actor,
                tenant,
                "device.adopt",
                chosen.stream()
                        .map(seen -> new DeviceForm(
                                seen.id(),
                                adoption.model(),
                                seen.connection(),
                                seen.name(),
                                adoption.tags(),
                                adoption.firmware(),
                                seen.networkId()))
                        .toList());
    }

    /** Registers those of these devices that are new, all or none, and returns how many they were. */
    public int addAll(Actor actor, TenantId tenant, String auditAction, List<DeviceForm> forms) {
        access.require(actor, Role.OPERATOR, tenant);
        return transactions.call(() -> {
            List<Device> added = new ArrayList<>();
            forms.forEach(
                    form -> add(tenant, registrations.check(tenant, form), form).ifPresent(added::add));
            if (!added.isEmpty()) {
                quota.requireRoom(tenant, 0);
            }
            editor.welcome(tenant, added);
            discovered.remove(tenant, forms.stream().map(DeviceForm::id).collect(toSet()));
            if (!added.isEmpty()) {
                audit.record(
                        actor,
                        tenant,
                        auditAction,
                        Words.count(added.size(), "device"),
                        forms.get(0).model() + " "
                                + added.stream().map(Device::id).toList());
            }
            return added.size();
        });
    }

    /** Refuses a device that could not be registered, before anything is done about it elsewhere. */
    public Registration checkNew(TenantId tenant, DeviceForm form) {
        if (devices.find(tenant, form.id()).isPresent()) {
            throw alreadyRegistered(form);
        }
        transactions.run(() -> quota.requireRoom(tenant, 1));
        return registrations.check(tenant, form);
    }

    private static Problem alreadyRegistered(DeviceForm form) {
        return Problem.conflict("The device " + form.id() + " is registered already.");
    }

    private void update(TenantId tenant, Reconciler device, UnaryOperator<DeviceForm> change) {
        DeviceForm before = DeviceForm.of(device.device());
        DeviceForm form = change.apply(before);
        Registration registration = registrations.check(
                tenant,
                new DeviceForm(
                        before.id(),
                        form.model(),
                        before.connection(),
                        form.name(),
                        form.tags(),
                        form.firmware(),
                        form.networkId()));
        if (!Objects.equals(form.networkId(), before.networkId())) {
            refuseTakenNetworkId(tenant, registration);
        }
        device.register(registration);
        if (form.password() != null) {
            passwords.enter(device.device(), form.password());
            device.passwordEntered();
        }
        if (!registration.model().equals(before.model())) {
            device.remodel(registrations.driverOf(registration));
            // The former model's version is gone. One counts only if the change states it anew.
            Optional.ofNullable(change.apply(DeviceForm.of(device.device())).firmware())
                    .ifPresent(device::declareFirmware);
        } else if (!Objects.equals(form.firmware(), before.firmware())) {
            device.declareFirmware(form.firmware());
        }
    }

    /** Two devices with one network id would get each other's commands. */
    private void refuseTakenNetworkId(TenantId tenant, Registration registration) {
        if (registration.networkId() == null) {
            return;
        }
        for (Device other :
                devices.lockSenders(tenant, registration.connection(), Set.of(), Set.of(registration.networkId()))) {
            if (!other.id().equals(registration.id())) {
                throw Problem.invalid("networkId", "The device " + other.id() + " has this id on the same connection.");
            }
        }
    }

    private Optional<Device> add(TenantId tenant, Registration registration, DeviceForm form) {
        Reconciler device = editor.open(
                new Device(tenant, devices.nextKey(), clock.instant(), registration, Vitals.NONE, Twin.BLANK));
        device.declareFirmware(form.firmware());
        Optional<Device> added =
                Optional.of(device.assessed()).filter(devices::add).map(AssessedDevice::device);
        added.ifPresent(stored -> passwords.enrol(stored, form.password()));
        return added;
    }

    private List<DiscoveredDevice> allDiscovered(TenantId tenant) {
        List<DiscoveredDevice> all = new ArrayList<>();
        Page<DiscoveredDevice> page;
        do {
            page = discovered.list(tenant, new Window(all.size(), Window.MAX_LIMIT));
        } while (all.addAll(page.items()) && all.size() < page.total());
        return all;
    }

    private static String describe(Device device) {
        return device.name() + ", " + device.model() + ", firmware "
                + device.firmware().inWords()
                + new TreeMap<>(device.registration().tags())
                        .entrySet().stream()
                                .map(tag -> ", " + tag.getKey() + ": " + tag.getValue())
                                .collect(Collectors.joining())
                + (device.registration().networkId() == null
                        ? ""
                        : ", network id " + device.registration().networkId());
    }
}
