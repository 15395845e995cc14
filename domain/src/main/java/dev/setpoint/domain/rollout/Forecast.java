package dev.setpoint.domain.rollout;

import dev.setpoint.domain.command.Allowance;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.configuration.VersionCheck;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.reconcile.Planner;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The downlinks and the time that one device needs to reach and show its desired values, if nothing is lost. */
record Forecast(int downlinks, Duration duration, boolean waitsForAllowance) {
    private static final int GAPS_TO_OBSERVE = 3;

    static Forecast of(Twin twin, DeviceDriver driver, @Nullable Integer dailyLimit, Instant now) {
        List<Purpose> commands = commands(twin, driver, now);
        if (driver.dialIn().isPresent()) {
            // Settings that share a command count once, and all go out when the device next connects.
            Planner planner = new Planner(twin, driver, now);
            long distinct = commands.stream()
                    .map(command -> planner.bytes(command, Firmware.newest()))
                    .distinct()
                    .count();
            return new Forecast(
                    (int) distinct,
                    twin.presence().line() == null ? twin.interval(driver.pace()) : Duration.ZERO,
                    false);
        }
        Duration duration = duration(commands, twin, driver, dailyLimit, now);
        return new Forecast(
                commands.size(), duration, duration.compareTo(duration(commands, twin, driver, null, now)) > 0);
    }

    private static Duration duration(
            List<Purpose> commands, Twin twin, DeviceDriver driver, @Nullable Integer dailyLimit, Instant now) {
        Allowance allowance = twin.outbox().allowance();
        Duration interval = twin.interval(driver.pace());
        Instant at = now;
        Instant intervalObservedAt = now;
        for (Purpose command : commands) {
            // One uplink takes the command. A question is answered at once, while a write's ACK rides on the next.
            at = allowance.nextSlot(dailyLimit, at).plus(interval);
            allowance = allowance.spend(at);
            if (command instanceof Purpose.Write write) {
                boolean setsPace = write.key().equals(driver.pace().setting());
                interval = setsPace ? Twin.seconds(write.value()).orElse(interval) : interval;
                at = at.plus(interval);
                intervalObservedAt = setsPace ? at.plus(interval.multipliedBy(GAPS_TO_OBSERVE)) : intervalObservedAt;
            }
        }
        return Duration.between(now, Times.later(at, intervalObservedAt));
    }

    /** Supposes that a device which is asked for its version answers, and has what it takes. */
    private static List<Purpose> commands(Twin twin, DeviceDriver driver, Instant now) {
        Purpose versionRequest = new Purpose.VersionRequest();
        List<Purpose> needs = new Planner(twin, driver, now).needs();
        boolean asks = needs.contains(versionRequest);
        Firmware known = twin.identity().firmware();
        Firmware supposed = asks && known.exactVersion().isEmpty() ? Firmware.newest() : known;
        if (asks) {
            needs = new Planner(twin.with(twin.identity().with(supposed).with(VersionCheck.WHEN_NEEDED)), driver, now)
                    .needs();
        }
        List<Purpose> commands = new ArrayList<>();
        for (Purpose need : needs) {
            commands.add(need);
            if (need instanceof Purpose.Write write
                    && driver.readBack(write.key(), write.value(), supposed).isPresent()) {
                commands.add(new Purpose.ReadBack(write.key()));
            }
        }
        if (asks) {
            commands.add(versionRequest);
        }
        return commands;
    }
}
