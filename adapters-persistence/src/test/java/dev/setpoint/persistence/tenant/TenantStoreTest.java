package dev.setpoint.persistence.tenant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.AuditEntry;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.tenant.Preferences;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.persistence.StoreTest;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TenantStoreTest extends StoreTest {

    @Test
    void aTakenIdIsRefusedAndTheTransactionGoesOn() {
        var first = new Tenant(new TenantId(unique("t")), "Kühl & Co", ZoneId.of("Europe/Berlin"));

        write(() -> {
            assertThat(stores.tenants().add(first)).isTrue();
            assertThat(stores.tenants().add(new Tenant(first.id(), "Other", ZoneId.of("UTC"))))
                    .isFalse();
        });

        assertThat(stores.tenants().find(first.id())).contains(first);
        assertThat(stores.tenants().find(new TenantId("absent"))).isEmpty();
    }

    @Test
    void ofSeveralWhoAddOneIdAtOnceOneWins() {
        var tenant = new Tenant(new TenantId(unique("t")), "Race", ZoneId.of("UTC"));

        assertThat(together(4, thread -> call(() -> stores.tenants().add(tenant))))
                .containsExactlyInAnyOrder(true, false, false, false);
    }

    @Test
    void tenantsAreListedById() {
        write(() -> Stream.of("zab", "z-b", "za-z")
                .forEach(id -> stores.tenants().add(new Tenant(new TenantId(id), id, ZoneId.of("UTC")))));

        assertThat(stores.tenants().all())
                .map(Tenant::id)
                .contains(acme, globex)
                .isSorted();
    }

    @Test
    void auditEntriesAreListedAsAppendedWithinTheirTenant() {
        var first = new AuditEntry(acme, NOW, "ann", "device.add", "A1", "First");
        var second = new AuditEntry(acme, NOW.minusSeconds(1), "bob", "device.remove", "A2", "");
        write(() -> Stream.of(first, second).forEach(stores.audit()::append));

        assertThat(stores.audit().list(acme, ALL).items()).containsExactly(second, first);
        assertThat(stores.audit().list(acme, new Window(1, 1))).isEqualTo(new Page<>(List.of(first), 2));
        assertThat(stores.audit().list(globex, ALL)).isEqualTo(new Page<>(List.of(), 0));
    }

    @Test
    void textThatOneDatabaseWouldRefuseIsStoredAlikeOnBoth() {
        write(() -> stores.audit().append(new AuditEntry(acme, NOW, "ann", "a", "'; --", "nul\0 half\uD83E whole🧊")));

        assertThat(stores.audit().list(acme, ALL).items())
                .containsExactly(new AuditEntry(acme, NOW, "ann", "a", "'; --", "nul� half� whole🧊"));
    }

    @Test
    void preferencesAreTheUsualOnesUntilTheTenantChangesThem() {
        assertThat(stores.tenants().preferences(acme)).isEqualTo(Preferences.USUAL);

        write(() -> stores.tenants().putPreferences(acme, Preferences.USUAL.withApproval(true)));

        assertThat(stores.tenants().preferences(acme).approval()).isTrue();
        assertThat(stores.tenants().preferences(globex)).isEqualTo(Preferences.USUAL);
    }
}
