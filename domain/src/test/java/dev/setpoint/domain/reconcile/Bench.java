package dev.setpoint.domain.reconcile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.Radio;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** One device and a clock, with the test playing the network server and the device. */
public final class Bench {
    private static final DeviceId ID = new DeviceId("A840410000000001");
    private static final Sender SENDER = new Sender(ID, "toy", null);

    public final ToyDriver driver = new ToyDriver();
    private final Map<UUID, Command> commands = new LinkedHashMap<>();
    final List<Task.Ending> endings = new ArrayList<>();
    private Device device;
    private long counter;
    private int temperature = 4;
    private String sensorMode = "ds18b20";
    private Errand lastPush;
    public Instant now = Instant.parse("2026-03-01T00:00:00Z");
    Integer dailyLimit;
    Integer session;

    public Bench() {
        device = new Device(
                new TenantId("acme"),
                new DeviceKey(1),
                now,
                new Registration(ID, "TOY", "Toy", Map.of(), new UUID(0, 1), "toy"),
                Vitals.NONE,
                Twin.BLANK);
    }

    public static Bench running(String version) {
        return new Bench().edit(device -> device.declareFirmware(Version.parse(version)));
    }

    public Bench edit(Consumer<Reconciler> change) {
        Reconciler reconciler = new Reconciler(device, driver, now);
        change.accept(reconciler);
        device = reconciler.device();
        device.twin().tasks().all().stream()
                .filter(task -> !task.isOpen())
                .forEach(task -> endings.add(task.result().ending()));
        reconciler
                .touchedCommands()
                .forEach(command -> commands.put(command.order().id(), command));
        return this;
    }

    public Bench pass(long seconds) {
        now = now.plusSeconds(seconds);
        return this;
    }

    Bench desire(SettingKey key, SettingValue value) {
        return edit(device -> device.wishes()
                .desire(Map.of(key, new Desired(value, Desired.Layer.OVERRIDE, 0, UUID.randomUUID(), "ops", now))));
    }

    Bench desireInterval(long seconds) {
        return desire(ToyDriver.INTERVAL, SettingValue.scalar(seconds));
    }

    Bench assign(String action) {
        UUID id = UUID.randomUUID();
        return edit(device -> device.wishes().assign(new Task(id, id, Action.named(action), "ops", now, null)));
    }

    Bench reapply() {
        return edit(device -> device.wishes().reapply("ops", any -> true));
    }

    public Bench join() {
        counter = 0;
        return pass(30).edit(device -> device.joined(now));
    }

    Bench counterRestarts() {
        counter = 0;
        return this;
    }

    Bench at(int degrees) {
        temperature = degrees;
        return this;
    }

    public Bench withSensor(String mode) {
        sensorMode = mode;
        return this;
    }

    /** Sends a measurement after each of these gaps. */
    Bench measures(long... gapsInSeconds) {
        for (long gap : gapsInSeconds) {
            pass(gap).receive(measurement());
        }
        return this;
    }

    public Bench measuresEvery(long seconds, int times) {
        return measures(LongStream.generate(() -> seconds).limit(times).toArray());
    }

    Bench losesFrame(long afterSeconds) {
        counter++;
        return pass(afterSeconds);
    }

    NetworkEvent.Uplink measurement() {
        return frame(
                true,
                new Finding.Live(Measurement.EMPTY.with(Metric.TEMPERATURE, BigDecimal.valueOf(temperature))),
                new Finding.Holds(ToyDriver.SENSOR, SettingValue.ofMode(sensorMode), Evidence.VERIFIED));
    }

    NetworkEvent.Uplink frame(boolean periodic, Finding... findings) {
        return new NetworkEvent.Uplink(
                SENDER,
                now,
                counter++,
                driver.uplink(new Decoded(true, "", periodic, List.of(findings))),
                null,
                new Radio(null, session, null, null, null));
    }

    Bench receive(NetworkEvent.Uplink uplink) {
        return edit(device -> device.receive(uplink));
    }

    /** Answers the question that is with the server, if there is one, or else speaks unasked. */
    Bench says(Finding finding) {
        Command open = device.twin().outbox().open();
        if (open != null && open.status() == CommandStatus.WITH_SERVER && !(open.purpose() instanceof Purpose.Write)) {
            news(Fate.SENT);
        }
        return saysUnasked(finding);
    }

    Bench saysUnasked(Finding finding) {
        return pass(5).receive(frame(false, finding));
    }

    Bench statesAlarm(SettingValue alarm) {
        return says(new Finding.Holds(ToyDriver.ALARM, alarm, Evidence.VERIFIED));
    }

    public Bench statesVersion(String version) {
        return says(new Finding.Runs(Version.parse(version)));
    }

    /** Does what is due, as a worker would, and returns the call that it wants made. */
    Optional<Errand> claim() {
        AtomicReference<Optional<Errand>> claimed = new AtomicReference<>(Optional.empty());
        for (int round = 0;
                round < 3
                        && claimed.get().isEmpty()
                        && device.workDueAt().filter(due -> !due.isAfter(now)).isPresent();
                round++) {
            edit(device -> claimed.set(device.claimErrand(dailyLimit, Pacer.NONE)));
        }
        claimed.get().filter(errand -> errand.kind() == Errand.Kind.PUSH).ifPresent(push -> lastPush = push);
        return claimed.get();
    }

    /** Expects a call of this kind, and answers it. */
    Bench serve(Errand.Kind kind, QueueAnswer answer) {
        Optional<Errand> errand = claim();
        assertThat(errand).map(Errand::kind).contains(kind);
        return edit(device -> device.answered(errand.orElseThrow(), answer));
    }

    /** Expects this command to be pushed, and accepts it. */
    Bench pushes(String words) {
        serve(Errand.Kind.PUSH, new QueueAnswer.Queued());
        assertThat(ToyDriver.words(lastPush.payload())).isEqualTo(words);
        return this;
    }

    Errand lastPush() {
        return lastPush;
    }

    Bench news(Fate fate) {
        return news(lastPush.reference(), lastPush.payload(), fate);
    }

    Bench news(String reference, Payload payload, Fate fate) {
        return edit(
                device -> device.apply(new NetworkEvent.DownlinkNews(SENDER, now, reference, payload, fate, "detail")));
    }

    /** Takes the next command through the server to its ACK, which rides on a measurement. */
    public Bench delivers(String words) {
        return pushes(words).measures(1200).news(Fate.SENT).measures(1200).news(Fate.ACKNOWLEDGED);
    }

    public Bench holdsProbeAlarm() {
        return desire(ToyDriver.ALARM, ToyDriver.PROBE)
                .delivers("set alarm probe 8")
                .pushes("ask alarm")
                .statesAlarm(ToyDriver.PROBE);
    }

    SettingStatus status(SettingKey key) {
        return new Assessment(device.twin(), driver).of(key);
    }

    Cause cause(SettingKey key) {
        return status(key).cause();
    }

    public Device device() {
        return device;
    }

    List<CommandStatus> commandStatuses() {
        return commands.values().stream().map(Command::status).toList();
    }

    Bench ticketed(String ticket, Fate fate, Instant at) {
        return edit(device -> device.apply(new NetworkEvent.TicketNews(SENDER, at, ticket, fate, "")));
    }

    Bench knownAs(String networkId) {
        return edit(device -> device.register(new Registration(ID, "TOY", "Toy", Map.of(), new UUID(0, 1), networkId)));
    }
}
