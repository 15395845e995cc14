package dev.setpoint.persistence.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Passwords;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import dev.setpoint.persistence.schema.Tables;
import dev.setpoint.persistence.sql.Sql;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DialInStoreTest extends StoreTest {
    private static final AtomicInteger NUMBERS = new AtomicInteger(7000);

    private Device ours;
    private Device theirs;

    @BeforeEach
    void addOneIdToBothTenants() {
        int number = NUMBERS.incrementAndGet();
        TestDevice first = device(acme, number);
        TestDevice second = device(globex, number);
        add(first);
        add(second);
        ours = first.build().device();
        theirs = second.build().device();
    }

    @Test
    void anIdHasOneOwnerUntilItsDeviceIsRemoved() {
        assertThat(call(() -> stores.dialIns().claim(ours))).isTrue();
        assertThat(call(() -> stores.dialIns().claim(theirs))).isFalse();
        assertThat(stores.dialIns().ownerOf(ours.id())).contains(acme);

        write(() -> stores.devices().remove(acme, ours.key()));

        assertThat(call(() -> stores.dialIns().claim(theirs))).isTrue();
    }

    @Test
    void passwordsAreEncryptedAndOnlyTheOwners() {
        var passwords = new Passwords(new Secret("present-one"), new Secret("upcoming-one"));
        write(() -> {
            stores.dialIns().claim(ours);
            stores.dialIns().putPasswords(acme, ours.id(), passwords);
            stores.dialIns().putPasswords(globex, ours.id(), Passwords.FACTORY);
        });

        assertThat(stores.dialIns().passwords(acme, ours.id())).isEqualTo(passwords);
        assertThat(stores.dialIns().passwords(globex, ours.id())).isEqualTo(Passwords.FACTORY);
        assertThat(engine.bean(Sql.class).read().fetch(Tables.DIAL_IN).stream()
                        .filter(row -> row.getPassword() != null))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(
                                new String(row.getPassword(), UTF_8) + new String(row.getNextPassword(), UTF_8))
                        .doesNotContain("-one"));
    }
}
