package dev.setpoint.app.notification;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.Mailboxes;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Alarms;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.simulator.http.StubServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The product with a mail server and a web server to send to, and a new tenant with one fridge for each test. */
abstract class WithReceivers {
    static final String FRIDGE = "A840410000000001";
    static final String SIGNING_SECRET = "a-signing-secret-for-tests";
    static final Actor ADMIN = Actor.platformAdmin("root");

    static Mailboxes mail;
    static Rig rig;

    final StubServer web = new StubServer().otherwise(204);
    Customer customer;
    Client api;
    TenantId tenant;
    private int frames;

    @BeforeAll
    static void startProduct(@TempDir Path dataDir) {
        mail = new Mailboxes();
        Map<String, String> environment = Environments.onLoopback(dataDir);
        environment.putAll(mail.variables());
        rig = new Rig(environment);
    }

    @AfterAll
    static void stopProduct() {
        rig.close();
        mail.close();
    }

    @BeforeEach
    void createCustomer() {
        customer = rig.newCustomer();
        api = customer.api();
        tenant = new TenantId(customer.id());
        customer.register(FRIDGE, ",'name':'Fridge 1'");
    }

    @AfterEach
    void stopWebServer() {
        api.read("/destinations")
                .get("items")
                .forEach(destination -> change(destination.get("id").asText(), "'enabled':false"));
        web.close();
    }

    /** Adds a policy of 2 to 8 °C with no delay, and returns its id. */
    UUID policy(Severity severity, @Nullable Duration repeat) {
        Limits limits = new Limits(
                Metric.PROBE_TEMPERATURE, 0, BigDecimal.valueOf(2), BigDecimal.valueOf(8), BigDecimal.ZERO, null);
        Rule rule = new Rule(
                "Vaccines",
                Selector.ALL,
                Topic.Kind.RANGE,
                limits,
                Duration.ZERO,
                repeat,
                severity,
                List.of(),
                false,
                true);
        return rig.core()
                .useCases()
                .policies()
                .create(ADMIN, tenant, rule, PlanForm.AT_ONCE)
                .policy()
                .id();
    }

    String address(String person) {
        return person + "@" + customer.id() + ".example";
    }

    /** {@code more} holds further members, each led by a comma. */
    String mailTo(String person, String more) {
        return destination("'name':'%s','kind':'email','recipients':['%s']%s".formatted(person, address(person), more));
    }

    String hook(String kind, String more) {
        return destination("'name':'%s','kind':'%s','url':'%s','signingSecret':'%s'%s"
                .formatted(kind, kind, web.url("/hook/secret-path"), SIGNING_SECRET, more));
    }

    String destination(String members) {
        return api.post("/destinations", "{" + members + "}")
                .json(201)
                .get("id")
                .asText();
    }

    JsonNode change(String destination, String members) {
        return api.send("PATCH", "/destinations/" + destination, "{" + members + "}")
                .json(200);
    }

    /** Routes a policy's alarms to one destination at once, and to each further one 15 minutes later. */
    String route(UUID policy, String... destinations) {
        String steps = IntStream.range(0, destinations.length)
                .mapToObj(step -> "{'afterSeconds':%d,'destinations':['%s']}".formatted(step * 900, destinations[step]))
                .collect(joining(","));
        return api.post("/routes", "{'name':'Duty','policies':['%s'],'steps':[%s]}".formatted(policy, steps))
                .json(201)
                .get("id")
                .asText();
    }

    void report(String device, double celsius) {
        report(customer, device, celsius);
    }

    void report(Customer owner, String device, double celsius) {
        rig.simulation().advanceBy(Duration.ofMillis(1));
        String payload = "CBF60B0D037601%04X7FFF".formatted(Math.round(celsius * 100));
        assertThat(owner.webhook()
                        .post("", Events.uplink(device, rig.simulation().now(), ++frames, 2, payload))
                        .status())
                .isEqualTo(204);
    }

    void fridgeReads(double celsius) {
        report(FRIDGE, celsius);
        rig.catchUp();
    }

    void acknowledge(UUID policy, String comment) {
        Alarms alarms = rig.core().useCases().alarms();
        alarms.list(ADMIN, tenant, AlarmQuery.in(Alarm.State.OPEN), Window.first(10)).items().stream()
                .map(AlarmStore.Listed::alarm)
                .filter(alarm -> policy.equals(alarm.topic().policy()))
                .forEach(alarm -> alarms.acknowledge(ADMIN, tenant, alarm.id(), comment));
        rig.catchUp();
    }

    static void pass(int minutes) {
        rig.run(Duration.ofMinutes(minutes));
    }

    JsonNode log() {
        return api.read("/deliveries").get("items");
    }

    JsonNode posted(int index) {
        try {
            return new ObjectMapper().readTree(web.requests.get(index).body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
