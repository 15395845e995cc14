package dev.setpoint.persistence.tenant;

import static dev.setpoint.persistence.schema.Tables.KEYED_CALL;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.idempotency.KeyedCall;
import dev.setpoint.domain.idempotency.KeyedCallStore;
import dev.setpoint.persistence.schema.tables.records.KeyedCallRecord;
import dev.setpoint.persistence.secret.SecretCipher;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

@Singleton
final class SqlKeyedCallStore implements KeyedCallStore {
    private final Sql sql;
    private final SecretCipher cipher;

    SqlKeyedCallStore(Sql sql, SecretCipher cipher) {
        this.sql = sql;
        this.cipher = cipher;
    }

    @Override
    public boolean add(KeyedCall call) {
        var row = new KeyedCallRecord();
        row.setId(call.id());
        row.setTenantId(call.tenant() == null ? null : call.tenant().value());
        row.setStartedAt(call.startedAt());
        row.setRequest(cipher.encrypt(call.request(), owner(call.id())));
        return sql.insertIfAbsent(row);
    }

    @Override
    public Optional<KeyedCall> find(String id) {
        return sql.read()
                .fetchOptional(KEYED_CALL, KEYED_CALL.ID.eq(id))
                .map(row -> new KeyedCall(
                        id,
                        row.getTenantId() == null ? null : new TenantId(row.getTenantId()),
                        row.getStartedAt(),
                        cipher.decrypt(row.getRequest(), owner(id)).orElse(""),
                        Optional.ofNullable(row.getAnswerBody())
                                .flatMap(body -> cipher.decrypt(body, owner(id)))
                                .map(body -> new KeyedCall.Answer(row.getAnswerStatus(), new Secret(body)))
                                .orElse(null)));
    }

    @Override
    public void answer(String id, KeyedCall.Answer answer) {
        sql.write()
                .update(KEYED_CALL)
                .set(KEYED_CALL.ANSWER_STATUS, answer.status())
                .set(KEYED_CALL.ANSWER_BODY, cipher.encrypt(answer.body().value(), owner(id)))
                .where(KEYED_CALL.ID.eq(id))
                .execute();
    }

    @Override
    public void remove(String id) {
        sql.write().deleteFrom(KEYED_CALL).where(KEYED_CALL.ID.eq(id)).execute();
    }

    @Override
    public void removeIfOlder(String id, Instant than) {
        sql.write()
                .deleteFrom(KEYED_CALL)
                .where(KEYED_CALL.ID.eq(id), KEYED_CALL.STARTED_AT.lt(than))
                .execute();
    }

    @Override
    public int removeOlder(Instant than, int most) {
        return sql.write()
                .deleteFrom(KEYED_CALL)
                .where(KEYED_CALL.STARTED_AT.lt(than))
                .limit(most)
                .execute();
    }

    private static String owner(String id) {
        return "keyed-call/" + id;
    }
}
