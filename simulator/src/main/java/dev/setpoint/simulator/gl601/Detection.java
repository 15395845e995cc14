package dev.setpoint.simulator.gl601;

import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.time.Timers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs the alarms that ITMP and ETH have switched on. Callers hold the tracker's lock. */
final class Detection {
    /** A real tracker samples as often as every second, which would make a simulated week slow. */
    private static final Duration TICK = Duration.ofMinutes(1);

    private static final int TEMPERATURE_NORMAL = 1;
    private static final int HUMIDITY_NORMAL = 4;

    private final Timeline timeline;
    private final Timers timers;
    private final Memory memory;
    private final Sensors sensors;
    private final Reports reports;
    private final Consumer<Report> send;

    /** By the name of their source, so that an alarm outlasts a change of limits but not a change of sensor. */
    private final Map<String, Watch> watches = new LinkedHashMap<>();

    private List<Source> sources = List.of();

    Detection(Object lock, Timeline timeline, Memory memory, Sensors sensors, Reports reports, Consumer<Report> send) {
        this.timeline = timeline;
        this.memory = memory;
        this.sensors = sensors;
        this.reports = reports;
        this.send = send;
        timers = new Timers(timeline, lock);
    }

    /** Catches up with the stored settings. The tick keeps its rhythm, so that commands cannot put it off. */
    void followSettings() {
        boolean ticking = !sources.isEmpty();
        sources = everySource().stream().filter(source -> source.limits().on()).toList();
        watches.keySet().retainAll(sources.stream().map(Source::name).toList());
        if (sources.isEmpty()) {
            timers.cancelAll();
        } else if (!ticking) {
            timers.after(TICK, this::tick);
        }
    }

    /** Forgets all alarms, as a boot does. One that still holds is raised again. */
    void restart() {
        watches.clear();
        followSettings();
    }

    private void tick() {
        for (Source source : sources) {
            watches.computeIfAbsent(source.name(), name -> new Watch())
                    .check(timeline.now(), source.limits(), source.checkInterval(), source.tenths())
                    .ifPresent(level -> send.accept(source.report().apply(level.code)));
        }
        timers.after(TICK, this::tick);
    }

    private List<Source> everySource() {
        List<Source> all = new ArrayList<>();
        all.add(new Source(
                "internal",
                memory.internalAlarm.limits(),
                memory.internalAlarm.checkInterval(),
                () -> OptionalInt.of(sensors.internalTenths()),
                reports::internalAlarm));
        // One Bluetooth scan serves every slot, at the shortest of their intervals.
        Duration scan = memory.slotsInUse().stream()
                .map(Slot::checkInterval)
                .min(Comparator.naturalOrder())
                .orElse(TICK);
        for (Slot slot : memory.slotsInUse()) {
            String sensor = slot.id() + " " + slot.mac();
            all.add(new Source(
                    "temperature " + sensor,
                    slot.temperature(),
                    scan,
                    () -> sensors.read(slot).tenths(),
                    code -> slotAlarm(slot, TEMPERATURE_NORMAL + code)));
            all.add(new Source(
                    "humidity " + sensor,
                    slot.humidity(),
                    scan,
                    () -> sensors.read(slot).humidity().stream()
                            .map(percent -> percent * 10)
                            .findFirst(),
                    code -> slotAlarm(slot, HUMIDITY_NORMAL + code)));
        }
        return all;
    }

    private Report slotAlarm(Slot slot, int state) {
        return reports.externalAlarm((state << 4) | slot.id());
    }

    /** A quantity that can raise an alarm. Its report is made from the code of a {@link Watch.Level}. */
    private record Source(
            String name,
            Limits limits,
            Duration checkInterval,
            Supplier<OptionalInt> tenths,
            IntFunction<Report> report) {}
}
