package dev.setpoint.persistence;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.Order;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.configuration.Link;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Terms;
import dev.setpoint.domain.vigil.Vigil;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Builds a device with its assessment. */
public final class TestDevice {

    public static final SettingKey INTERVAL = new SettingKey("uplinkInterval");

    private final TenantId tenant;
    private final DeviceKey key;
    private final DeviceId id;
    private final Instant now;
    private final Map<String, String> tags = new HashMap<>();
    private UUID connection;
    private String name;
    private String model = "LHT65N";
    private String networkId;
    private Vitals vitals = Vitals.NONE;
    private Twin twin = Twin.BLANK;
    private SyncState state = SyncState.UNMANAGED;
    private List<SettingStatus> settings = List.of();
    private Instant silentFrom;

    TestDevice(TenantId tenant, DeviceKey key, int number, UUID connection, Instant now) {
        this.tenant = tenant;
        this.key = key;
        this.id = id(number);
        this.connection = connection;
        this.now = now;
        this.name = "Sensor " + number;
        this.silentFrom = now.plusSeconds(3600);
    }

    public static DeviceId id(int number) {
        return new DeviceId(String.format(Locale.ROOT, "A84041%010X", number));
    }

    public static Command command(UUID id, Instant createdAt) {
        return Command.queued(
                new Order(id, new Purpose.VersionRequest(), "ann", "A test", createdAt, createdAt.plusSeconds(86_400)));
    }

    public TestDevice named(String name) {
        this.name = name;
        return this;
    }

    public TestDevice model(String model) {
        this.model = model;
        return this;
    }

    public TestDevice on(UUID connection) {
        this.connection = connection;
        return this;
    }

    public TestDevice networkId(String networkId) {
        this.networkId = networkId;
        return this;
    }

    public TestDevice tag(String key, String value) {
        tags.put(key, value);
        return this;
    }

    public TestDevice twin(Twin twin) {
        this.twin = twin;
        return this;
    }

    public TestDevice running(String version) {
        return twin(twin.with(
                twin.identity().with(new Firmware.Exact(Version.parse(version), Firmware.Source.REPORTED, now))));
    }

    public TestDevice seenAt(Instant at) {
        return twin(twin.with(new Link(new Link.LastUplink(at, 1, 0, null, false, null), null)));
    }

    public TestDevice workDueAt(Instant at) {
        return twin(twin.with(twin.outbox().holding(command(new UUID(0, 1), at))));
    }

    /** Gives it a value from each of these profiles. */
    public TestDevice carrying(UUID... sources) {
        List<Desired> layers = Stream.of(sources)
                .map(source -> new Desired(
                        SettingValue.scalar(600),
                        Desired.Layer.PROFILE,
                        0,
                        source,
                        "ann",
                        now,
                        new Desired.Origin(source, 1, DriftHandling.REPORT),
                        Terms.NONE))
                .toList();
        return twin(twin.with(
                INTERVAL,
                new TrackedSetting(layers, twin.setting(INTERVAL).reported(), Progress.OWED, null, null, null)));
    }

    public TestDevice battery(String volts, boolean low) {
        vitals = new Vitals(Measurement.EMPTY.with(Metric.BATTERY_VOLTAGE, new BigDecimal(volts)), low);
        return this;
    }

    public TestDevice keeping(Vigil vigil) {
        vitals = vitals.with(vigil);
        return this;
    }

    public TestDevice silentFrom(Instant at) {
        silentFrom = at;
        return this;
    }

    public TestDevice in(SyncState state) {
        this.state = state;
        return this;
    }

    public TestDevice interval(int desired, int reported, Cause cause) {
        var wish = new Desired(SettingValue.scalar(desired), Desired.Layer.OVERRIDE, 0, new UUID(0, 1), "ann", now);
        settings = List.of(
                new SettingStatus(INTERVAL, wish, SettingValue.scalar(reported), Evidence.OBSERVED, now, cause, "Why"));
        return in(cause.state());
    }

    public AssessedDevice build() {
        var registration = new Registration(id, model, name, tags, connection, networkId);
        return new AssessedDevice(
                new Device(tenant, key, now, registration, vitals, twin), state, settings, silentFrom);
    }
}
