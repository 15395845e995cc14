package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Issues, checks and revokes API tokens. */
public final class Tokens {
    private final Basics basics;
    private final TokenStore store;

    /** A token with its secret, which is shown this once. */
    public record Issued(ApiToken token, Secret secret) {}

    public Tokens(Basics basics, TokenStore store) {
        this.basics = basics;
        this.store = store;
    }

    public Issued create(Actor actor, TenantId tenant, String name, Role role) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Secret secret = Secret.generate("sptoken_");
        ApiToken token = new ApiToken(
                tenant,
                UUID.randomUUID(),
                Text.name("name", name),
                role,
                secret.digest(),
                basics.clock().instant());
        basics.transactions().run(() -> {
            store.add(token);
            basics.audit().record(actor, tenant, "token.create", token.id(), token.name() + ", " + Codes.of(role));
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
            if (!store.remove(tenant, id)) {
                throw Problem.notFound("token " + id);
            }
            basics.audit().record(actor, tenant, "token.revoke", id, "");
        });
    }

    public Optional<Actor> authenticate(Secret secret) {
        return store.findByDigest(secret.digest()).map(ApiToken::actor);
    }
}
