package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sums up a preview, device by device. */
final class Tally {
    private final Rollout rollout;
    private final Drivers drivers;
    private final Map<Preview.Prospect, Long> byProspect = new EnumMap<>(Preview.Prospect.class);
    private final Map<Likeness, Members> groups = new LinkedHashMap<>();
    private final Backlog backlog = new Backlog();
    private long downlinks;
    private Duration longest = Duration.ZERO;
    private long silent;
    private long overAllowance;
    private long busier;
    private long confirming;
    private long confirmingPastAllowance;

    private static final class Members {
        private final List<Preview.Example> examples = new ArrayList<>();
        private long count;

        void add(Device device) {
            if (count++ < Preview.Group.MAX_EXAMPLES) {
                examples.add(new Preview.Example(device.id(), device.name()));
            }
        }
    }

    Tally(Rollout rollout, Drivers drivers) {
        this.rollout = rollout;
        this.drivers = drivers;
        EnumSet.allOf(Preview.Prospect.class).forEach(prospect -> byProspect.put(prospect, 0L));
    }

    void add(AssessedDevice before, AssessedDevice after, DeviceDriver driver, Connection connection) {
        List<Likeness> likenesses = Likeness.of(rollout, after, driver);
        likenesses.forEach(likeness ->
                groups.computeIfAbsent(likeness, unused -> new Members()).add(after.device()));
        byProspect.merge(
                likenesses.stream()
                        .map(Likeness::prospect)
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                1L,
                Long::sum);
        if (likenesses.stream()
                .anyMatch(likeness -> likeness.prospect() == Preview.Prospect.CHANGES
                        || likeness.prospect() == Preview.Prospect.VERSION_FIRST)) {
            addEffort(before, after.device().twin(), driver, connection);
        }
    }

    Preview toPreview() {
        List<Preview.Group> sorted = groups.entrySet().stream()
                .map(group -> new Preview.Group(
                        group.getKey().subject(),
                        group.getKey().prospect(),
                        group.getKey().reason(),
                        group.getKey().payload(),
                        group.getValue().count,
                        List.copyOf(group.getValue().examples)))
                .sorted(Comparator.comparing(Preview.Group::subject)
                        .thenComparing(Preview.Group::prospect)
                        .thenComparing(group -> -group.devices()))
                .toList();
        return new Preview(
                rollout.settings(),
                rollout.action(),
                Collections.unmodifiableMap(byProspect),
                sorted,
                downlinks,
                longest.plus(backlog.delay()),
                warnings(),
                drivers.confirmationFor(rollout.settings(), rollout.action()).orElse(null));
    }

    private void addEffort(AssessedDevice before, Twin twin, DeviceDriver driver, Connection connection) {
        Integer dailyLimit = connection.dailyDownlinkLimit();
        Forecast forecast = Forecast.of(twin, driver, dailyLimit, rollout.startAt());
        downlinks += forecast.downlinks();
        backlog.add(connection, twin.link().route(), forecast.downlinks());
        if (before.isSilent(rollout.createdAt())) {
            silent++;
        } else if (forecast.duration().compareTo(longest) > 0) {
            longest = forecast.duration();
        }
        if (forecast.duration()
                        .compareTo(Forecast.of(twin, driver, null, rollout.startAt())
                                .duration())
                > 0) {
            overAllowance++;
        }
        Duration present = twin.interval(driver.pace());
        if (Optional.ofNullable(rollout.settings().get(driver.pace().setting()))
                .flatMap(Twin::seconds)
                .filter(next -> next.multipliedBy(2).compareTo(present) <= 0)
                .isPresent()) {
            busier++;
        }
        if (rollout.settings().entrySet().stream()
                .anyMatch(setting -> driver.pace().startsConfirming(setting.getKey(), setting.getValue()))) {
            confirming++;
            long uplinksPerDay = Duration.ofDays(1)
                    .dividedBy(twin.desiredInterval(driver.pace()).orElse(present));
            confirmingPastAllowance += dailyLimit != null && uplinksPerDay >= dailyLimit ? 1 : 0;
        }
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (silent > 0) {
            warnings.add("The estimate leaves out " + Words.count(silent, "silent device")
                    + ". A command waits three days for its device.");
        }
        if (overAllowance > 0) {
            warnings.add(Words.count(overAllowance, "device") + " will have to wait for the daily downlink allowance.");
        }
        if (backlog.delay().toMinutes() > 0) {
            warnings.add("Downlinks are paced to spare the gateways and the network server, which adds about "
                    + Words.duration(backlog.delay().truncatedTo(ChronoUnit.MINUTES)) + ".");
        }
        if (busier > 0) {
            warnings.add(Words.count(busier, "device")
                    + " will send at least twice as often, which costs battery and airtime.");
        }
        if (confirming > 0) {
            warnings.add(
                    Words.count(confirming, "device")
                            + " will ask for an ACK with every uplink. Each ACK is a downlink, and counts against the allowance.");
        }
        if (confirmingPastAllowance > 0) {
            warnings.add(
                    "On " + Words.count(confirmingPastAllowance, "device")
                            + " those ACKs alone use up the daily allowance, so later commands wait until this is switched off again.");
        }
        return warnings;
    }
}
