package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes API tokens. */
public final class Tokens {
    /** Noting every use would make each read wait for the disk. */
    private static final Duration USE_PRECISION = Duration.ofMinutes(1);

    private final Basics basics;
    private final TokenStore store;

    /** A token with its secret, which is shown this once. */
    public record Issued(ApiToken token, Secret secret) {}

    public Tokens(Basics basics, TokenStore store) {
        this.basics = basics;
        this.store = store;
    }

    /** Issues a token. With no time of expiry it lasts until it is revoked. */
    public Issued create(Actor actor, TenantId tenant, String name, Role role, @Nullable Instant expiresAt) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Instant now = basics.clock().instant();
        Secret secret = Secret.generate("sptoken_");
        ApiToken token = new ApiToken(
                tenant,
                UUID.randomUUID(),
                Text.name("name", name),
                role,
                secret.digest(),
                now,
                expiresAt == null ? null : expiresAt.truncatedTo(ChronoUnit.MILLIS),
                null);
        if (token.hasExpired(now)) {
            throw Problem.invalid("expiresAt", "This time has passed. Give a later one, or none.");
        }
        basics.transactions().run(() -> {
            store.add(token);
            basics.audit().recordChange(actor, tenant, "token.create", token.id(), "", token.inWords());
        });
        return new Issued(token, secret);
    }

    public List<ApiToken> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.ADMIN, tenant);
        return store.list(tenant);
    }

    public void revoke(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.ADMIN, tenant);
        basics.transactions().run(() -> {
            ApiToken token = store.list(tenant).stream()
                    .filter(known -> known.id().equals(id))
                    .findFirst()
                    .filter(found -> store.remove(tenant, id))
                    .orElseThrow(() -> Problem.notFound("token " + id));
            basics.audit().recordChange(actor, tenant, "token.revoke", id, token.inWords(), "");
        });
    }

    /** Returns empty for a secret that is not a token's, and tells the holder of an expired one so. */
    public Optional<Actor> authenticate(Secret secret) {
        return store.findByDigest(secret.digest()).map(this::use);
    }

    private Actor use(ApiToken token) {
        Instant now = basics.clock().instant();
        if (token.hasExpired(now)) {
            throw Problem.of(
                    Problem.Kind.UNAUTHENTICATED,
                    "The API token expired at " + token.expiresAt() + ". Ask an admin of the tenant for another.");
        }
        Instant lastUse = token.lastUsedAt();
        if (lastUse == null || !lastUse.plus(USE_PRECISION).isAfter(now)) {
            basics.transactions().run(() -> store.markUsed(token.tenant(), token.id(), now));
        }
        return token.actor();
    }
}
