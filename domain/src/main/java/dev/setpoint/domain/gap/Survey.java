package dev.setpoint.domain.gap;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.timing.Stretch;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads what is needed to judge a device's readings over a period. */
public final class Survey {
    public static final Duration LONGEST_PERIOD = Duration.ofDays(366);
    public static final int MAX_READINGS = 300_000;

    /** How far beyond each end of a period the nearest reading is looked for, at least. */
    private static final Duration MARGIN = Duration.ofDays(1);

    private static final int PAGE = 10_000;

    private final GapStore store;
    private final ReadingStore readings;
    private final Drivers drivers;
    private final Clock clock;

    /**
     * A device's readings in and around a period.
     *
     * @param byChannel each oldest first
     */
    public record Findings(
            Stretch watched, SortedMap<Integer, List<Reading>> byChannel, Intervals intervals, Logbook logbook) {
        public Completeness completeness(List<Reading> series) {
            return Completeness.of(
                    watched,
                    series.stream()
                            .map(reading -> new Completeness.Mark(reading.at(), reading.receivedAt()))
                            .toList(),
                    intervals,
                    logbook.gaps());
        }

        public List<Reading> on(int channel) {
            return byChannel.getOrDefault(channel, List.of());
        }
    }

    public Survey(GapStore store, ReadingStore readings, Drivers drivers, Clock clock) {
        this.store = store;
        this.readings = readings;
        this.drivers = drivers;
        this.clock = clock;
    }

    public static Stretch period(Instant from, Instant to) {
        if (!from.isBefore(to)) {
            throw Problem.invalid("from", "The start must be before the end.");
        }
        if (Duration.between(from, to).compareTo(LONGEST_PERIOD) > 0) {
            throw Problem.invalid("to", "A period can last at most " + Words.duration(LONGEST_PERIOD) + ".");
        }
        if (from.isBefore(Instant.EPOCH)) {
            throw Problem.invalid("from", "Give a time from 1970 on.");
        }
        return new Stretch(from.truncatedTo(ChronoUnit.MILLIS), to.truncatedTo(ChronoUnit.MILLIS));
    }

    /** Keeps the history of intervals. It hears of every stored change, and writes only for the few that alter one. */
    public void devicesChanged(TenantId tenant, List<DeviceChange> changes) {
        Instant now = clock.instant();
        List<IntervalChange> found = new ArrayList<>();
        for (DeviceChange change : changes) {
            Device after = change.after().device();
            IntervalChange.of(
                            change.before().device(),
                            after,
                            drivers.of(after.model()).pace(),
                            now)
                    .ifPresent(found::add);
        }
        store.addIntervalChanges(tenant, found);
    }

    /** Estimates the readings in a period without reading any. */
    public long expectedReadings(Device device, Stretch period) {
        Duration length = Duration.between(
                Times.later(period.start(), device.registeredAt()),
                Times.earlier(period.end(), device.lastSeen().orElse(period.start())));
        return Math.max(
                0,
                length.dividedBy(
                        device.twin().interval(drivers.of(device.model()).pace())));
    }

    public Findings of(Device device, Stretch period) {
        DeviceDriver driver = drivers.of(device.model());
        Duration present = device.twin().interval(driver.pace());
        Duration margin = Collections.max(List.of(MARGIN, Intervals.longestSpacing(present)));
        Instant end = Times.earlier(period.end(), clock.instant().plusMillis(1));
        SortedMap<Integer, List<Reading>> byChannel = period.start().isBefore(end)
                ? read(device, new TimeRange(period.start().minus(margin), end.plus(Intervals.longestSpacing(present))))
                : new TreeMap<>();

        Instant start = device.registeredAt();
        Instant lastReading = period.start();
        for (List<Reading> series : byChannel.values()) {
            start = Times.earlier(start, series.get(0).at());
            lastReading =
                    Times.later(lastReading, series.get(series.size() - 1).at().plus(present));
        }
        start = Times.later(start, period.start());
        Stretch watched =
                new Stretch(start, Times.later(start, device.isRetired() ? Times.earlier(end, lastReading) : end));
        Intervals intervals = driver.setting(driver.pace().setting()).isPresent()
                ? new Intervals(present, store.intervalChanges(device.tenant(), device.key()))
                : new Intervals(
                        usualSpacing(byChannel.getOrDefault(Reading.OWN_CHANNEL, List.of()), present), List.of());
        return new Findings(watched, byChannel, intervals, store.logbook(device.tenant(), device.key()));
    }

    private SortedMap<Integer, List<Reading>> read(Device device, TimeRange range) {
        SortedMap<Integer, List<Reading>> byChannel = new TreeMap<>();
        ReadingStore.Position after = null;
        for (int count = 0; count <= MAX_READINGS; count += PAGE) {
            List<Reading> page = readings.list(device.tenant(), device.key(), range, after, PAGE);
            page.forEach(reading -> byChannel
                    .computeIfAbsent(reading.channel(), channel -> new ArrayList<>())
                    .add(reading));
            if (page.size() < PAGE && count + page.size() <= MAX_READINGS) {
                byChannel.values().forEach(Collections::reverse);
                return byChannel;
            }
            Reading last = page.get(page.size() - 1);
            after = new ReadingStore.Position(last.at(), last.channel());
        }
        throw Problem.invalid(
                "to",
                device.id() + " has more than " + Words.count(MAX_READINGS, "reading")
                        + " in this period. Choose a shorter one.");
    }

    /** For a model whose interval Setpoint does not know: the median, but no less than the model's usual one. */
    private static Duration usualSpacing(List<Reading> series, Duration usual) {
        List<Duration> spacings = IntStream.range(1, series.size())
                .mapToObj(index -> Duration.between(
                        series.get(index - 1).at(), series.get(index).at()))
                .sorted()
                .toList();
        return spacings.size() < 5 ? usual : Collections.max(List.of(usual, spacings.get(spacings.size() / 2)));
    }
}
