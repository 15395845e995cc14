package dev.setpoint.persistence.tenant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.audit.AuditEntry;
import dev.setpoint.domain.audit.AuditQuery;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.tenant.Preferences;
import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.domain.tenant.Retention;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.persistence.StoreTest;
import java.time.ZoneId;
import java.util.ArrayList;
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
        var first = new AuditEntry(acme, NOW, "ann", "device.add", "A1", "First", "", "In");
        var second = new AuditEntry(acme, NOW.minusSeconds(1), "bob", "device.remove", "A2", "", "Out", "");
        write(() -> Stream.of(first, second).forEach(stores.audit()::append));

        assertThat(stores.audit().list(acme, AuditQuery.ALL, ALL).items()).containsExactly(second, first);
        assertThat(stores.audit().list(acme, AuditQuery.ALL, new Window(1, 1)))
                .isEqualTo(new Page<>(List.of(first), 2));
        assertThat(stores.audit().list(globex, AuditQuery.ALL, ALL)).isEqualTo(new Page<>(List.of(), 0));
    }

    @Test
    void textThatOneDatabaseWouldRefuseIsStoredAlikeOnBoth() {
        write(() -> stores.audit()
                .append(new AuditEntry(acme, NOW, "ann", "a", "'; --", "nul\0 half\uD83E whole🧊", "", "")));

        assertThat(stores.audit().list(acme, AuditQuery.ALL, ALL).items())
                .containsExactly(new AuditEntry(acme, NOW, "ann", "a", "'; --", "nul� half� whole🧊", "", ""));
    }

    @Test
    void preferencesAreTheUsualOnesUntilTheTenantChangesThem() {
        assertThat(stores.tenants().preferences(acme)).isEqualTo(Preferences.USUAL);

        write(() -> stores.tenants().putPreferences(acme, Preferences.USUAL.withApproval(true)));

        assertThat(stores.tenants().preferences(acme).approval()).isTrue();
        assertThat(stores.tenants().preferences(globex)).isEqualTo(Preferences.USUAL);
    }

    @Test
    void auditEntriesAreFoundByAnyTextInAnyCase() {
        var entry = new AuditEntry(acme, NOW, "ann", "device.update", "A1", "", "Fridge 10%", "Irish!");
        write(() -> Stream.of(entry, new AuditEntry(acme, NOW, "bob", "token.create", "T", "10 days", "", ""))
                .forEach(stores.audit()::append));

        assertThat(List.of("FRIDGE", "10%", "irish!", "ANN")).allSatisfy(text -> {
            List<AuditEntry> found = new ArrayList<>();
            stores.audit().forEach(acme, new AuditQuery(text, "", "", TimeRange.ALWAYS), found::add);
            assertThat(found).containsExactly(entry);
        });
    }

    @Test
    void statusAndQuotasAreKeptBesideThePreferences() {
        Tenant changed = stores.tenants()
                .find(acme)
                .orElseThrow()
                .in(TenantStatus.SUSPENDED)
                .limitedBy(new Quotas(5, null, new Retention(30, 7, 60, 365)));
        write(() -> {
            stores.tenants().putPreferences(acme, Preferences.USUAL.withApproval(true));
            stores.tenants().update(changed);
        });

        assertThat(stores.tenants().find(acme)).contains(changed);
        assertThat(stores.tenants().withStatus(TenantStatus.SUSPENDED))
                .contains(acme)
                .doesNotContain(globex);
        assertThat(stores.tenants().preferences(acme).approval()).isTrue();
    }
}
