package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Allowance;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.setting.SettingKey;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A twin while it is being changed, and the commands that were touched on the way. */
final class Draft {
    private DeviceDriver driver;
    private final Instant now;
    private final Map<UUID, Command> touched = new LinkedHashMap<>();
    private Twin twin;

    Draft(Twin twin, DeviceDriver driver, Instant now) {
        this.twin = twin;
        this.driver = driver;
        this.now = now;
    }

    Twin twin() {
        return twin;
    }

    DeviceDriver driver() {
        return driver;
    }

    void replaceDriver(DeviceDriver other) {
        driver = other;
    }

    Instant now() {
        return now;
    }

    Planner planner() {
        return new Planner(twin, driver, now);
    }

    SettingStatus status(SettingKey key) {
        return new Assessment(twin, driver).of(key);
    }

    void change(UnaryOperator<Twin> change) {
        twin = change.apply(twin);
    }

    void change(SettingKey key, UnaryOperator<TrackedSetting> change) {
        twin = twin.with(key, change.apply(twin.setting(key)));
    }

    void changeAllowance(UnaryOperator<Allowance> change) {
        twin = twin.with(twin.outbox().with(change.apply(twin.outbox().allowance())));
    }

    Optional<Command> open() {
        return Optional.ofNullable(twin.outbox().open());
    }

    /** Takes a command's new state. A closed one frees the device's slot. */
    void put(Command command) {
        touched.put(command.order().id(), command);
        twin = twin.with(twin.outbox().holding(command.status().isOpen() ? command : null));
    }

    /** Notes that a command's delivery is settled, so that its ACK, doubled or late, is no news. */
    void ignoreFurtherNews(Command command) {
        Stream.concat(
                        Stream.of(command.reference()),
                        Stream.ofNullable(Attempts.handover(command).tracking().ticket()))
                .forEach(name -> change(known -> known.with(known.outbox().remembering(name))));
    }

    void close(Command command, CommandStatus status) {
        put(command.in(status).due(null));
    }

    List<Command> touchedCommands() {
        return List.copyOf(touched.values());
    }
}
