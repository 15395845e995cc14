package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.TestDevice.command;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.document.Samples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommandStoreTest extends StoreTest {

    @Test
    void aCommandComesBackWholeAndOnlyForItsDevice() {
        DeviceKey device = add(device(1));
        DeviceKey other = add(device(2));
        Command command = Samples.command(new Purpose.VersionRequest());

        write(() -> stores.commands().save(acme, Map.of(device, List.of(command))));

        assertThat(stores.commands().list(acme, device, ALL).items()).containsExactly(command);
        assertThat(stores.commands().list(acme, other, ALL).total()).isZero();
        assertThat(stores.commands().list(globex, device, ALL).total()).isZero();
    }

    @Test
    void savingAgainReplacesACommandAndKeepsItsPlace() {
        DeviceKey device = add(device(1));
        Command newest = command(uniqueId(), NOW.plusSeconds(1));
        Command first = command(uniqueId(), NOW);
        Command second = command(uniqueId(), NOW);
        Command cancelled = first.in(CommandStatus.CANCELLED);
        Command failed = second.in(CommandStatus.FAILED);

        write(() -> stores.commands().save(acme, Map.of(device, List.of(newest, first, second, failed))));
        write(() -> stores.commands().save(acme, Map.of(device, List.of(cancelled))));

        assertThat(stores.commands().list(acme, device, ALL).items()).containsExactly(newest, failed, cancelled);
        assertThat(stores.commands().list(acme, device, new Window(1, 1))).isEqualTo(new Page<>(List.of(failed), 3));
    }
}
