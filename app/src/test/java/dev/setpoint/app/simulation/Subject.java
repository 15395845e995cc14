package dev.setpoint.app.simulation;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.NetworkEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What really happened to one device, as only the simulation can know it. */
final class Subject {
    /** An event's time and that of its frame differ by less. */
    private static final Duration SLACK = Duration.ofSeconds(1);

    /** A value that the device held from a time on. */
    record Held(String value, Instant since, boolean byCommand) {}

    /** A downlink that a gateway sent, whether or not the device heard it. */
    record Transmission(Instant at, String hex) {}

    private final Specimen device;
    private final Supplier<Instant> clock;
    private final Map<Setting, List<Held>> history = new EnumMap<>(Setting.class);
    private final List<Transmission> transmissions = new ArrayList<>();
    private final Map<Integer, Instant> newestByPort = new HashMap<>();
    private final Deque<Instant> unbrokenRun = new ArrayDeque<>();
    private final Map<Instant, Instant> measurements = new HashMap<>();
    private Instant lastListened;
    private Instant disturbedAt = Instant.MIN;

    private long lastCounter;
    private boolean tampered;
    private boolean deaf;
    private boolean everDeaf;
    private boolean warm;

    Subject(Specimen device, Supplier<Instant> clock) {
        this.device = device;
        this.clock = clock;
        lastListened = clock.get();
        note(lastListened, false);
    }

    Specimen device() {
        return device;
    }

    Instant now() {
        return clock.get();
    }

    /** The network heard an uplink, and is about to answer it. */
    void onAir(Optional<String> downlink) {
        noteCommands();
        lastListened = now();
        downlink.ifPresent(hex -> transmissions.add(new Transmission(now(), hex)));
    }

    void called() {
        lastListened = now();
        noteCommands();
        newestByPort.put(0, now());
    }

    /** Setpoint has been given an uplink. */
    void reached(NetworkEvent.Uplink uplink) {
        int port = uplink.payload().port();
        if (port != 2 || isMeasurement(uplink.payload())) {
            newestByPort.merge(port, uplink.at(), Times::later);
        }
        if (isMeasurement(uplink.payload())) {
            measurements.putIfAbsent(uplink.at(), now());
        }
        if (uplink.counter() != lastCounter) {
            if (uplink.counter() != lastCounter + 1 || warm) {
                unbrokenRun.clear();
            }
            if (isMeasurement(uplink.payload())) {
                unbrokenRun.add(uplink.at());
            }
        }
        lastCounter = uplink.counter();
    }

    /** Does something that may change settings behind Setpoint's back. */
    void tamper(Consumer<Specimen> deed) {
        noteCommands();
        tampered = true;
        disturb(deed);
        note(now(), false);
    }

    void disturb(Consumer<Specimen> deed) {
        disturbedAt = now();
        deed.accept(device);
    }

    void setDeaf(boolean deaf) {
        this.deaf = deaf;
        everDeaf |= deaf;
        tamper(it -> it.ignoreWrites(deaf));
    }

    void setWarm(boolean warm) {
        this.warm = warm;
        unbrokenRun.clear();
        disturb(it -> it.setWarm(warm));
    }

    /** An operator has changed what is wanted of it. */
    void disturb() {
        disturbedAt = now();
    }

    /** When each measurement that Setpoint has got was sent, and when it got it. */
    Map<Instant, Instant> measurements() {
        return measurements;
    }

    boolean ignoresWrites() {
        return deaf;
    }

    boolean wasTamperedWith() {
        return tampered;
    }

    boolean everIgnoredWrites() {
        return everDeaf;
    }

    boolean isWarm() {
        return warm;
    }

    Instant disturbedAt() {
        return disturbedAt;
    }

    boolean has(Setting setting) {
        return history.containsKey(setting);
    }

    Held holds(Setting setting) {
        noteCommands();
        return history.get(setting).get(history.get(setting).size() - 1);
    }

    /** Has two values if it changed at that very time. */
    Set<String> heldAt(Setting setting, Instant at) {
        noteCommands();
        Set<String> values = new HashSet<>();
        for (Held held : history.get(setting)) {
            if (held.since().isBefore(at.minus(SLACK))) {
                values.clear();
            }
            if (!held.since().isAfter(at.plus(SLACK))) {
                values.add(held.value());
            }
        }
        return values;
    }

    /** When the newest frame that Setpoint has got on a port was sent. Port 0 stands for a truck's call. */
    Optional<Instant> newestOn(int port) {
        return Optional.ofNullable(newestByPort.get(port));
    }

    /** Counts the latest measurements since a time that reached Setpoint in a row, outside any excursion. */
    long inARowSince(Instant time) {
        return unbrokenRun.stream().filter(time::isBefore).count();
    }

    List<Transmission> transmissions() {
        return transmissions;
    }

    @Override
    public String toString() {
        return device.id() + " " + history;
    }

    /** Log records share the port. They have a flag in byte 6, and an empty log is all zeros. */
    private static boolean isMeasurement(Payload frame) {
        return frame.port() == 2 && frame.hex().matches("(?!0+$).{12}0.(.{8})?");
    }

    /** A device changes by itself only as it hears a downlink. */
    private void noteCommands() {
        note(lastListened, true);
    }

    private void note(Instant at, boolean byCommand) {
        device.holds().forEach((setting, value) -> {
            List<Held> past = history.computeIfAbsent(setting, first -> new ArrayList<>());
            if (past.isEmpty() || !past.get(past.size() - 1).value().equals(value)) {
                past.add(new Held(value, at, byCommand));
            }
        });
    }
}
