package dev.setpoint.persistence.account;

import static dev.setpoint.persistence.schema.Tables.PROVIDER_SESSION;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.provider.IdentityProvider;
import dev.setpoint.domain.provider.ProviderSession;
import dev.setpoint.domain.provider.ProviderSessionStore;
import dev.setpoint.persistence.schema.tables.records.ProviderSessionRecord;
import dev.setpoint.persistence.secret.SecretCipher;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;

@Singleton
final class SqlProviderSessionStore implements ProviderSessionStore {

    private static final Pattern ROLE = Pattern.compile("(\\S+)=(\\S+)");

    private final Sql sql;
    private final SecretCipher cipher;

    SqlProviderSessionStore(Sql sql, SecretCipher cipher) {
        this.sql = sql;
        this.cipher = cipher;
    }

    @Override
    public void add(ProviderSession session) {
        sql.write().executeInsert(row(session));
    }

    @Override
    public Optional<ProviderSession> find(String digest) {
        return sql.read()
                .selectFrom(PROVIDER_SESSION)
                .where(PROVIDER_SESSION.DIGEST.eq(digest))
                .fetchOptional()
                .flatMap(row -> cipher.decrypt(row.getRefreshToken(), owner(digest))
                        .map(token -> new ProviderSession(
                                digest,
                                new IdentityProvider.Grant(actor(row), new Secret(token)),
                                row.getConfirmedAt(),
                                row.getExpiresAt())));
    }

    @Override
    public void update(ProviderSession session) {
        sql.write().executeUpdate(row(session));
    }

    @Override
    public void remove(String digest) {
        sql.write()
                .deleteFrom(PROVIDER_SESSION)
                .where(PROVIDER_SESSION.DIGEST.eq(digest))
                .execute();
    }

    @Override
    public void removeExpired(Instant now) {
        sql.write()
                .deleteFrom(PROVIDER_SESSION)
                .where(PROVIDER_SESSION.EXPIRES_AT.le(now))
                .execute();
    }

    private ProviderSessionRecord row(ProviderSession session) {
        Actor actor = session.grant().actor();
        return new ProviderSessionRecord(
                session.digest(),
                actor.name(),
                actor.platform(),
                actor.roles().entrySet().stream()
                        .map(role -> role.getKey() + "=" + Codes.of(role.getValue()))
                        .collect(joining(" ")),
                cipher.encrypt(session.grant().refreshToken().value(), owner(session.digest())),
                session.confirmedAt(),
                session.expiresAt());
    }

    private static Actor actor(ProviderSessionRecord row) {
        return new Actor(
                row.getActor(),
                row.getPlatform(),
                ROLE.matcher(row.getRoles())
                        .results()
                        .collect(toMap(
                                pair -> new TenantId(pair.group(1)),
                                pair -> Stored.constant(Role.class, pair.group(2)))));
    }

    /** Part of the stored format: a secret opens only for the owner that it was encrypted for. */
    private static String owner(String digest) {
        return "provider-session/" + digest;
    }
}
