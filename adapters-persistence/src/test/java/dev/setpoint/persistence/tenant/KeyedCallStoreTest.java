package dev.setpoint.persistence.tenant;

import static dev.setpoint.persistence.schema.Tables.KEYED_CALL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.idempotency.KeyedCall;
import dev.setpoint.persistence.StoreTest;
import java.time.Instant;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;

class KeyedCallStoreTest extends StoreTest {
    @Test
    void oneOfSeveralNodesTakesAKey() {
        KeyedCall first = new KeyedCall(unique("id"), null, NOW, "request", null);

        assertThat(together(4, node -> call(() -> stores.keyedCalls().add(first))))
                .containsOnlyOnce(true);
        assertThat(stores.keyedCalls().find(first.id())).contains(first);
    }

    @Test
    void anAnswerIsEncryptedAndGoesWithItsTenant() {
        String id = add(NOW);
        var answer = new KeyedCall.Answer(201, new Secret("shown once"));
        write(() -> stores.keyedCalls().answer(id, answer));

        assertThat(stores.keyedCalls().find(id)).contains(new KeyedCall(id, acme, NOW, "request", answer));
        var row = engine.bean(DSLContext.class).fetchSingle(KEYED_CALL, KEYED_CALL.ID.eq(id));
        assertThat(new String(row.getAnswerBody(), UTF_8) + new String(row.getRequest(), UTF_8))
                .doesNotContain("shown once", "request");
        assertThat(call(() -> stores.erasure().eraseTenant(acme, 100))).isTrue();
        assertThat(stores.keyedCalls().find(id)).isEmpty();
    }

    @Test
    void oldCallsGoInBoundedSteps() {
        String recent = add(NOW);
        IntStream.rangeClosed(1, 3).forEach(age -> add(NOW.minusSeconds(age)));

        assertThat(Stream.generate(() -> call(() -> stores.keyedCalls().removeOlder(NOW, 2)))
                        .limit(2))
                .containsExactly(2, 1);
        assertThat(stores.keyedCalls().find(recent)).isPresent();
    }

    private String add(Instant at) {
        KeyedCall keyed = new KeyedCall(unique("id"), acme, at, "request", null);
        assertThat(call(() -> stores.keyedCalls().add(keyed))).isTrue();
        return keyed.id();
    }
}
