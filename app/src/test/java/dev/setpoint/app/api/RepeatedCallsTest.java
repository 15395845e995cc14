package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.Furnished;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.idempotency.Idempotency;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls that are sent twice, and edits that cross. */
class RepeatedCallsTest extends OnSharedRig {
    private static final String KEY = "Idempotency-Key";
    private static final String REBOOT = "{'selector':{'all':true},'action':'reboot'}";
    private static final String TOKEN = "{'name':'ci','role':'viewer'}";

    @Test
    void aRepeatedKeyGetsTheFirstAnswerEvenAfterARestart() {
        customer.register(Furnished.EUI, "");
        Client keyed = customer.api().with(KEY, "monday");
        Answer first = keyed.post("/actions", REBOOT);
        rig.restart();
        Answer second = keyed.post("/actions", REBOOT);

        assertThat(second.json(201)).isEqualTo(first.json(201));
        assertThat(first.header("Idempotent-Replayed")).isEmpty();
        assertThat(second.header("Idempotent-Replayed")).isEqualTo("true");
        assertThat(total("/rollouts")).isEqualTo(1);
    }

    @Test
    void callsAtTheSameMomentDoTheWorkOnce() {
        Client keyed = customer.api().with(KEY, "rush");
        List<CompletableFuture<Answer>> calls = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> keyed.post("/tokens", TOKEN), task -> new Thread(task).start()))
                .limit(12)
                .toList();

        assertThat(calls).map(call -> call.join().status()).contains(201).isSubsetOf(201, 409);
        assertThat(total("/tokens")).isEqualTo(2);
    }

    @Test
    void aKeyIsForOneRequestOfOneCaller() {
        Client keyed = customer.api().with(KEY, "k");
        String secret = keyed.post("/tokens", TOKEN).json(201).get("token").asText();
        Client namesake = keyed.bearing(customer.api()
                .post("/tokens", "{'name':'ops','role':'viewer'}")
                .json(201)
                .get("token")
                .asText());

        assertThat(keyed.post("/tokens", TOKEN).body()).contains(secret);
        assertThat(keyed.post("/tokens", "{'name':'other','role':'viewer'}").problem(422))
                .contains("different request");
        assertThat(keyed.post("/invitations", TOKEN).problem(422)).contains("different request");
        namesake.post("/tokens", TOKEN).problem(403);
        assertThat(rig.newCustomer().api().with(KEY, "k").post("/tokens", TOKEN).body())
                .contains("sptoken_")
                .doesNotContain(secret);
        rig.platform().post("/tenants/" + customer.id() + "/suspend", "").json(200);
        assertThat(keyed.post("/tokens", TOKEN).problem(403)).contains("suspended");
    }

    @Test
    void aRefusalOrADayFreesTheKey() {
        Client keyed = customer.api().with(KEY, "k");
        keyed.post("/tokens", "{'name':'ci'}").problem(422);
        JsonNode first = keyed.post("/tokens", TOKEN).json(201);
        rig.run(Duration.ofHours(24), Duration.ofHours(12));
        assertThat(keyed.post("/tokens", TOKEN).json(201)).isEqualTo(first);
        rig.run(Duration.ofMinutes(1));
        assertThat(keyed.post("/tokens", TOKEN).json(201)).isNotEqualTo(first);
    }

    @Test
    void keysWorkOnThePlatformAndOnEmptyBodies() {
        Client platform = rig.platform().with(KEY, "k");
        String tenant = "{'id':'keyed','name':'Keyed'}";
        assertThat(platform.post("/tenants", tenant).json(201))
                .isEqualTo(platform.post("/tenants", tenant).json(201));
        String webhook = "/connections/" + customer.connectionId() + "/webhook";
        Client keyed = customer.api().with(KEY, "k");
        assertThat(keyed.post(webhook, "").status()).isEqualTo(204);
        assertThat(keyed.post(webhook, ""))
                .returns(204, Answer::status)
                .returns("true", answer -> answer.header("Idempotent-Replayed"));
    }

    @Test
    void badKeysAndBodiesAreRefused() {
        assertThat(List.of("", "two words", "k".repeat(256)))
                .allSatisfy(key -> assertThat(customer.api()
                                .with(KEY, key)
                                .post("/tokens", TOKEN)
                                .problem(422))
                        .contains("1 to 255"));
        customer.api().with(KEY, "k").post("/tokens", " ".repeat(600_000)).problem(413);
        rig.platform().with(KEY, "k").post("/tenants/none/tokens", TOKEN).problem(404);
    }

    @Test
    void aDryRunThatARouteLacksDoesNothing() {
        assertThat(customer.api().post("/tokens?dryRun=true", TOKEN).problem(422))
                .contains("no dry run");
        assertThat(total("/tokens")).isEqualTo(1);
    }

    @Test
    void aCallThatHasNoAnswerIsNeverDoneAgain() {
        Idempotency idempotency = rig.core().useCases().idempotency();
        Actor actor = Actor.platformAdmin("root");
        var key = new Idempotency.Key(new TenantId(customer.id()), "root", "k");
        assertThat(idempotency.begin(actor, key, "request")).isEmpty();

        assertThatThrownBy(() -> idempotency.begin(actor, key, "request")).hasMessageContaining("still running");
        rig.run(Duration.ofMinutes(10), Duration.ofMinutes(10));
        assertThatThrownBy(() -> idempotency.begin(actor, key, "request"))
                .hasMessageContaining("may have taken effect");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PATCH | /devices/$device           | {'tags':{'a':'1','b':'%d','c':'3'}}
            PATCH | /connections/$connection   | {'downlinksPerMinute':%d}
            PATCH | /destinations/$destination | {'recipients':['r%d@example.com']}
            PATCH | /profiles/$profile         | {'priority':%d}
            PATCH | /alarm-policies/$policy    | {'high':%d}
            PATCH | /preferences               | {'approval':true,'unit':'fahrenheit'}
            PATCH | /quotas                    | {'retentionDays':%d}
            PUT   | /routes/$route             | {'name':'R%d','steps':[{'destinations':['$destination']}]}
            PUT   | /report-schedules/$mailing | {'selector':{'all':true},'limits':[{'metric':'temperature','high':%d.50}],'frequency':'daily','recipients':['a@example.com']}
            """)
    void theSecondOfTwoEditsOfOneEditionIsRefused(String method, String route, String change) {
        Furnished things = new Furnished(rig, customer);
        Client api = rig.platform().under("/tenants/" + customer.id());
        String path = things.fill(route);
        String read = path.replace("/quotas", "");
        IntFunction<String> body = number -> things.fill(change).replace("%d", String.valueOf(number));
        Client both = api.with("If-Match", api.get(read).header("ETag"));

        Answer first = both.send(method, path, body.apply(1));
        first.json(200);
        assertThat(both.send(method, path, body.apply(2)).problem(412)).contains("has been changed");
        assertThat(api.get(read).header("ETag")).isEqualTo(first.header("ETag"));
        api.with("If-Match", "\"other\", W/" + first.header("ETag"))
                .send(method, path, body.apply(3))
                .json(200);
        api.with("If-Match", "*").send(method, path, body.apply(4)).json(200);
    }

    @Test
    void ofEditsAtTheSameMomentOneWins() {
        String path = "/connections/" + customer.connectionId();
        Client all = customer.api().with("If-Match", customer.api().get(path).header("ETag"));
        List<CompletableFuture<Answer>> calls = IntStream.range(0, 8)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> all.send("PATCH", path, "{'name':'N" + n + "'}"), task -> new Thread(task).start()))
                .toList();

        assertThat(calls)
                .map(call -> call.join().status())
                .containsOnlyOnce(200)
                .containsOnly(200, 412);
    }

    @Test
    void anUplinkIsNoEdit() {
        customer.register(Furnished.EUI, "");
        customer.webhook().post("", Events.measurement(Furnished.EUI, 1));
        String edition = customer.api().get("/devices/" + Furnished.EUI).header("ETag");
        customer.webhook().post("", Events.measurement(Furnished.EUI, 2));

        customer.api()
                .with("If-Match", edition)
                .send("PATCH", "/devices/" + Furnished.EUI, "{'name':'Mine'}")
                .json(200);
    }

    private int total(String list) {
        return customer.api().read(list).get("total").asInt();
    }
}
