package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Pace;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.timing.WeeklyHours;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sums up what a rollout would cost in downlinks and time, and what to beware of. */
final class Effort {
    private final Rollout rollout;
    private final Plan plan;
    private final Backlog backlog = new Backlog();
    private final Map<Worry, Long> worries = new EnumMap<>(Worry.class);
    private long downlinks;
    private Duration longest = Duration.ZERO;

    /** Something that is so for some devices. The text takes their number. */
    private enum Worry {
        SILENT("The estimate leaves out %s. A command waits three days for its device.", "silent device"),
        OVER_ALLOWANCE("%s will have to wait for the daily downlink allowance.", "device"),
        BUSIER("%s will send at least twice as often, which costs battery and airtime.", "device"),
        CONFIRMING(
                "%s will ask for an ACK with every uplink. Each ACK is a downlink, and counts against the allowance.",
                "device"),
        CONFIRMING_PAST_ALLOWANCE(
                "On %s those ACKs alone use up the daily allowance, so later commands wait until this is switched off again.",
                "device"),
        MISSES_WINDOW(
                "The first maintenance window is shorter than the uplink interval of %s, which may never listen within it.",
                "device"),
        SOAK_TOO_SHORT(
                "The soak is too short to notice that the change silenced %s. Silence shows after three missed uplinks.",
                "device");

        private final String text;
        private final String noun;

        Worry(String text, String noun) {
            this.text = text;
            this.noun = noun;
        }

        String about(long devices) {
            return text.replace("%s", Words.count(devices, noun));
        }
    }

    Effort(Rollout rollout) {
        this.rollout = rollout;
        this.plan = rollout.plan();
    }

    /** Takes the twin that the trial left, which may be a lookalike's. */
    void add(Device before, Twin after, Forecast forecast, DeviceDriver driver, Connection connection) {
        Integer dailyLimit = connection.dailyDownlinkLimit();
        downlinks += forecast.downlinks();
        backlog.add(connection, before.twin().link().route(), forecast.downlinks());
        boolean silent =
                !rollout.createdAt().isBefore(new Assessment(before.twin(), driver).silentFrom(before.registeredAt()));
        if (!silent && forecast.duration().compareTo(longest) > 0) {
            longest = forecast.duration();
        }
        note(Worry.SILENT, silent);
        note(Worry.OVER_ALLOWANCE, forecast.waitsForAllowance());
        if (driver.dialIn().isEmpty()) {
            noteTraffic(before.twin(), after, driver.pace(), dailyLimit);
        }
    }

    long downlinks() {
        return downlinks;
    }

    /** Supposes that each wave has a device as slow as the slowest, and that none is released by hand. */
    Duration duration(int waves) {
        WeeklyHours windows = plan.terms().windows();
        Duration soak = Optional.ofNullable(plan.staging()).map(Staging::soak).orElse(Duration.ZERO);
        Instant end = plan.startAt();
        for (int wave = 1; wave <= waves; wave++) {
            Duration work = wave == waves ? longest.plus(backlog.delay()) : longest;
            end = (windows == null ? end.plus(work) : windows.afterOpenFor(end, work)).plus(soak);
        }
        return Duration.between(plan.startAt(), end);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        worries.forEach((worry, devices) -> warnings.add(worry.about(devices)));
        if (backlog.delay().toMinutes() > 0) {
            warnings.add("Downlinks are paced to spare the gateways and the network server, which adds about "
                    + Words.duration(backlog.delay().truncatedTo(ChronoUnit.MINUTES)) + ".");
        }
        return warnings;
    }

    private void noteTraffic(Twin before, Twin after, Pace pace, @Nullable Integer dailyLimit) {
        Duration present = after.interval(pace);
        Duration next = after.desiredInterval(pace).orElse(present);
        note(
                Worry.BUSIER,
                isFollowed(after, pace.setting()) && next.multipliedBy(2).compareTo(before.interval(pace)) <= 0);
        boolean confirming = after.desiredValues().entrySet().stream()
                .anyMatch(setting -> isFollowed(after, setting.getKey())
                        && pace.startsConfirming(setting.getKey(), setting.getValue()));
        note(Worry.CONFIRMING, confirming);
        note(
                Worry.CONFIRMING_PAST_ALLOWANCE,
                confirming && dailyLimit != null && Duration.ofDays(1).dividedBy(next) >= dailyLimit);
        WeeklyHours windows = plan.terms().windows();
        note(
                Worry.MISSES_WINDOW,
                windows != null && windows.from(plan.startAt()).length().compareTo(present) < 0);
        Staging staging = plan.staging();
        note(
                Worry.SOAK_TOO_SHORT,
                staging != null
                        && !staging.byHand()
                        && staging.soak()
                                        .compareTo(Collections.max(List.of(present, next))
                                                .multipliedBy(3))
                                <= 0);
    }

    private boolean isFollowed(Twin twin, SettingKey key) {
        return twin.setting(key)
                .desired()
                .filter(desired -> desired.rollout().equals(rollout.id()))
                .isPresent();
    }

    private void note(Worry worry, boolean applies) {
        if (applies) {
            worries.merge(worry, 1L, Long::sum);
        }
    }
}
