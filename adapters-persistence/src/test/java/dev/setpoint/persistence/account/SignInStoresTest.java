package dev.setpoint.persistence.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.Account;
import dev.setpoint.domain.account.ApiToken;
import dev.setpoint.domain.account.Member;
import dev.setpoint.domain.account.Session;
import dev.setpoint.persistence.StoreTest;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SignInStoresTest extends StoreTest {

    @Test
    void anAccountKeepsItsRolesAndItsName() {
        var ann = new Account(unique("ann"), "hash", false, Map.of(acme, Role.ADMIN, globex, Role.VIEWER));
        var namesake = new Account(ann.username(), "other", true, Map.of(acme, Role.VIEWER));

        assertThat(call(() -> stores.accounts().add(ann))).isTrue();
        assertThat(call(() -> stores.accounts().add(namesake))).isFalse();

        assertThat(stores.accounts().find(ann.username())).contains(ann);
        assertThat(stores.accounts().find("nobody\0")).isEmpty();
    }

    @Test
    void onlyAPlatformAccountCountsAsAPlatformAdmin() {
        addAccount("ann");
        assertThat(stores.accounts().hasPlatformAdmin()).isFalse();

        write(() -> stores.accounts().add(new Account(unique("root"), "hash", true, Map.of())));
        assertThat(stores.accounts().hasPlatformAdmin()).isTrue();
    }

    @Test
    void membershipChangesInOneTenantOnly() {
        String bob = addAccount("bob");
        String ann = addAccount("ann");
        write(() -> {
            stores.accounts().putMember(acme, new Member(bob, Role.VIEWER));
            stores.accounts().putMember(globex, new Member(bob, Role.VIEWER));
            stores.accounts().putMember(acme, new Member(ann, Role.ADMIN));
            stores.accounts().putMember(acme, new Member(bob, Role.OPERATOR));
        });
        assertThat(stores.accounts().members(acme))
                .containsExactly(new Member(ann, Role.ADMIN), new Member(bob, Role.OPERATOR));

        assertThat(call(() -> stores.accounts().removeMember(acme, bob))).isTrue();
        assertThat(call(() -> stores.accounts().removeMember(acme, bob))).isFalse();

        assertThat(stores.accounts().find(bob).orElseThrow().roles()).isEqualTo(Map.of(globex, Role.VIEWER));
    }

    @Test
    void aSessionLastsUntilItIsRemovedOrHasExpired() {
        String ann = addAccount("ann");
        var expired = new Session(unique("digest"), ann, NOW);
        var live = new Session(unique("digest"), ann, NOW.plusMillis(1));
        var signedOut = new Session(unique("digest"), ann, NOW.plusSeconds(60));
        write(() -> Stream.of(expired, live, signedOut).forEach(stores.sessions()::add));

        write(() -> {
            stores.sessions().removeExpired(NOW);
            stores.sessions().remove(signedOut.digest());
        });

        assertThat(stores.sessions().find(live.digest())).contains(live);
        assertThat(stores.sessions().find(expired.digest())).isEmpty();
        assertThat(stores.sessions().find(signedOut.digest())).isEmpty();
    }

    @Test
    void tokensAreListedOldestFirstAndFoundByDigest() {
        ApiToken second = addToken(acme, NOW);
        ApiToken third = addToken(acme, NOW);
        ApiToken first = addToken(acme, NOW.minusSeconds(1));
        ApiToken foreign = addToken(globex, NOW);

        assertThat(stores.tokens().list(acme)).containsExactly(first, second, third);
        assertThat(stores.tokens().findByDigest(foreign.digest())).contains(foreign);
    }

    @Test
    void onlyItsTenantCanRemoveAToken() {
        ApiToken token = addToken(acme, NOW);

        assertThat(call(() -> stores.tokens().remove(globex, token.id()))).isFalse();
        assertThat(call(() -> stores.tokens().remove(acme, token.id()))).isTrue();

        assertThat(stores.tokens().findByDigest(token.digest())).isEmpty();
    }

    private String addAccount(String prefix) {
        String username = unique(prefix);
        write(() -> stores.accounts().add(new Account(username, "hash", false, Map.of())));
        return username;
    }

    private ApiToken addToken(TenantId tenant, Instant createdAt) {
        var token = new ApiToken(tenant, uniqueId(), "CI", Role.OPERATOR, unique("digest"), createdAt);
        write(() -> stores.tokens().add(token));
        return token;
    }
}
