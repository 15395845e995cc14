package dev.setpoint.persistence.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.Account;
import dev.setpoint.domain.account.ApiToken;
import dev.setpoint.domain.account.Invitation;
import dev.setpoint.domain.account.Member;
import dev.setpoint.domain.account.PasswordReset;
import dev.setpoint.domain.account.Session;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.provider.IdentityProvider;
import dev.setpoint.domain.provider.ProviderSession;
import dev.setpoint.domain.provider.ProviderSessionStore;
import dev.setpoint.persistence.StoreTest;
import java.time.Instant;
import java.util.List;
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

    @Test
    void onlyItsTenantCanMarkATokenAsUsed() {
        ApiToken token = addToken(acme, NOW);

        write(() -> {
            stores.tokens().markUsed(acme, token.id(), NOW.plusSeconds(1));
            stores.tokens().markUsed(globex, token.id(), NOW.plusSeconds(2));
        });

        assertThat(stores.tokens().list(acme)).extracting(ApiToken::lastUsedAt).containsExactly(NOW.plusSeconds(1));
    }

    @Test
    void ofTwoChangesToOnePasswordOnlyTheFirstCounts() {
        String ann = addAccount("ann");

        List<Boolean> replaced =
                together(2, thread -> call(() -> stores.accounts().replacePassword(ann, "hash", "hash-" + thread)));

        assertThat(replaced).containsExactlyInAnyOrder(true, false);
        assertThat(call(() -> stores.accounts().lock(ann)).orElseThrow().passwordHash())
                .startsWith("hash-");
    }

    @Test
    void aNewLinkReplacesTheOldAndIsSpentOnce() {
        String ann = addAccount("ann");
        var old = new Invitation(acme, ann, Role.ADMIN, unique("digest"), "root", NOW);
        var invitation = new Invitation(acme, ann, Role.VIEWER, unique("digest"), "bob", NOW.plusSeconds(1));
        var foreign = new Invitation(globex, ann, Role.ADMIN, unique("digest"), "root", NOW);
        var oldReset = new PasswordReset(ann, unique("digest"), "before", NOW);
        var reset = new PasswordReset(ann, unique("digest"), "after", NOW);
        write(() -> {
            Stream.of(foreign, old, invitation).forEach(stores.links()::put);
            Stream.of(oldReset, reset).forEach(stores.links()::put);
        });

        assertThat(stores.links().invitations(acme)).containsExactly(invitation);
        assertThat(stores.links().findReset(oldReset.digest())).isEmpty();
        assertThat(stores.links().findReset(reset.digest())).contains(reset);
        for (String digest : List.of(invitation.digest(), reset.digest())) {
            assertThat(together(3, thread -> call(() -> stores.links().spend(digest))))
                    .containsOnlyOnce(true);
        }
        assertThat(call(() -> stores.links().removeInvitation(acme, ann))).isFalse();
        assertThat(stores.links().findInvitation(foreign.digest())).contains(foreign);
    }

    @Test
    void aProviderSessionIsRenewedButNeverRevived() {
        ProviderSessionStore store = engine.bean(ProviderSessionStore.class);
        String digest = unique("digest");
        var first = new ProviderSession(
                digest,
                new IdentityProvider.Grant(Actor.platformAdmin("keycloak:ann"), new Secret("one")),
                NOW,
                NOW.plusSeconds(60));
        var renewed = new ProviderSession(
                digest,
                new IdentityProvider.Grant(
                        new Actor(
                                "keycloak:ann", false, Map.of(acme, Role.ADMIN, new TenantId("unknown"), Role.VIEWER)),
                        new Secret("two")),
                NOW.plusSeconds(1),
                first.expiresAt());

        write(() -> store.add(first));
        assertThat(store.find(digest)).contains(first);
        write(() -> store.update(renewed));
        assertThat(store.find(digest)).contains(renewed);

        write(() -> {
            store.removeExpired(first.expiresAt());
            store.update(renewed);
        });
        assertThat(store.find(digest)).isEmpty();
    }

    private String addAccount(String prefix) {
        String username = unique(prefix);
        write(() -> stores.accounts().add(new Account(username, "hash", false, Map.of())));
        return username;
    }

    private ApiToken addToken(TenantId tenant, Instant createdAt) {
        var token = new ApiToken(
                tenant, uniqueId(), "CI", Role.OPERATOR, unique("digest"), createdAt, createdAt.plusSeconds(60), null);
        write(() -> stores.tokens().add(token));
        return token;
    }
}
