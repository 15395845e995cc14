package dev.setpoint.persistence.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.account.ApiToken;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TransactionsTest extends StoreTest {

    @Test
    void aFailureUndoesTheWritesOfEveryStore() {
        AssessedDevice device = device(1).build();
        ApiToken token = token();
        Problem refusal = Problem.conflict("No");

        assertThatThrownBy(() -> write(() -> {
                    stores.devices().add(device);
                    stores.tokens().add(token);
                    throw refusal;
                }))
                .isSameAs(refusal);

        assertThat(stores.devices().find(acme, TestDevice.id(1))).isEmpty();
        assertThat(stores.tokens().list(acme)).isEmpty();
    }

    @Test
    void aNestedCallIsUndoneWithTheOuterOne() {
        assertThatThrownBy(() -> write(() -> {
                    add(device(1));
                    throw Problem.conflict("No");
                }))
                .isInstanceOf(Problem.class);

        assertThat(stores.devices().find(acme, TestDevice.id(1))).isEmpty();
    }

    @Test
    void aNestedFailureCannotBeHalfCommitted() {
        Runnable failing = () -> {
            add(device(1));
            throw Problem.conflict("No");
        };

        assertThatThrownBy(() ->
                        write(() -> assertThatThrownBy(() -> write(failing)).isInstanceOf(Problem.class)))
                .hasMessageContaining("rollback");

        assertThat(stores.devices().find(acme, TestDevice.id(1))).isEmpty();
    }

    @Test
    void onlyTheTransactionItselfSeesItsWritesBeforeTheCommit() {
        write(() -> {
            add(device(1));
            stores.tokens().add(token());
            Supplier<Long> rows = () -> stores.fleet().count(acme, DeviceFilter.ALL)
                    + stores.tokens().list(acme).size();

            assertThat(rows.get()).isEqualTo(2);
            assertThat(together(1, thread -> rows.get())).containsExactly(0L);
        });
    }

    @Test
    void aWriteOrALockOutsideATransactionIsRefused() {
        assertThatThrownBy(() -> stores.tokens().add(token())).hasMessageContaining("inside a transaction");
        assertThatThrownBy(() -> stores.devices().add(device(1).build())).hasMessageContaining("inside a transaction");
        assertThatThrownBy(() -> stores.rollouts().lock(acme, uniqueId())).hasMessageContaining("inside a transaction");
    }

    @Test
    void readsGiveTheirConnectionsBack() {
        for (int i = 0; i < 50; i++) {
            assertThat(stores.tenants().find(acme)).isPresent();
            assertThat(stores.tokens().list(acme)).isEmpty();
        }
    }

    private ApiToken token() {
        return new ApiToken(acme, uniqueId(), "CI", Role.VIEWER, unique("digest"), NOW, null, null);
    }
}
