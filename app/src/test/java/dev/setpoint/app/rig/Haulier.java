package dev.setpoint.app.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.gl601.Gl601;
import dev.setpoint.simulator.gl601.Gl601Spec;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;

/**
 * A customer's cellular connection and its trucks. They talk over TCP in real time while the clock stands still, so a
 * test waits for what it expects, and moves the clock only between exchanges.
 */
public final class Haulier {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration READINGS_PERIOD = Duration.ofMinutes(10);

    private final Rig rig;
    private final Client api;
    private final String connection;

    public Haulier(Rig rig, Customer customer) {
        this.rig = rig;
        this.api = customer.api();
        this.connection = api.post("/connections", "{'name':'APN','kind':'cellular','allowedSources':['127.0.0.0/8']}")
                .json(201)
                .get("id")
                .asText();
    }

    public String connectionId() {
        return connection;
    }

    public void allowOnly(String range) {
        api.send("PATCH", "/connections/" + connection, "{'allowedSources':['" + range + "']}")
                .json(200);
    }

    /** Switches a tracker on without telling Setpoint. It stays offline. */
    public Gl601 switchOn(UnaryOperator<Gl601Spec> spec) {
        String imei = "8612340500%05d".formatted(rig.simulation().trackers().size() + 1);
        return rig.simulation().add(rig.cellularAddress(), spec.apply(Gl601.withImei(imei)));
    }

    /** {@code more} holds further members, each led by a comma. */
    public Answer register(Gl601 truck, String more) {
        return api.post(
                "/devices",
                "{'id':'%s','model':'GL601','connection':'%s'%s}".formatted(truck.imei(), connection, more));
    }

    /** Returns a registered tracker that has not called yet. */
    public Gl601 parked(UnaryOperator<Gl601Spec> spec) {
        Gl601 truck = switchOn(spec);
        register(truck, "").json(201);
        return truck;
    }

    /** Returns a registered tracker that is on the line, and has been read. */
    public Gl601 online(UnaryOperator<Gl601Spec> spec) {
        Gl601 truck = parked(spec);
        connect(truck);
        return truck;
    }

    /** Returns once Setpoint has nothing more to send it. */
    public void connect(Gl601 truck) {
        step();
        truck.connect();
        awaitRound(truck);
    }

    public void hangUp(Gl601 truck) {
        step();
        disconnect(truck);
    }

    /** As {@link #hangUp}, for a caller that has moved the clock. */
    public void disconnect(Gl601 truck) {
        truck.disconnect();
        until(() -> isSinceNow(device(truck).get("lastSeen")));
    }

    /** Lets time pass for a truck that stays on the line. */
    public void drive(Gl601 truck, Duration duration) {
        for (long round = 0; round < duration.dividedBy(READINGS_PERIOD); round++) {
            rig.simulation().advanceBy(READINGS_PERIOD);
            awaitRound(truck);
        }
    }

    /** Moves the clock by too little for any time-out, so that what follows is dated later. */
    public void step() {
        rig.simulation().advanceBy(Duration.ofSeconds(1));
    }

    /** Has Setpoint do what is due, until the condition holds. */
    public void until(Callable<Boolean> condition) {
        await().atMost(PATIENCE).pollInterval(POLL).pollInSameThread().until(() -> {
            rig.catchUp();
            return condition.call();
        });
    }

    /** Waits for a state, and until nothing more is to be sent. */
    public void untilState(Gl601 truck, String state) {
        await().atMost(PATIENCE).pollInterval(POLL).pollInSameThread().untilAsserted(() -> {
            rig.catchUp();
            assertThat(commands(truck).findValuesAsText("status")).doesNotContain("queued", "sent", "awaiting_answer");
            JsonNode device = device(truck);
            assertThat(device.get("state").asText()).as("%s", device).isEqualTo(state);
        });
    }

    public JsonNode configure(Gl601 truck, String settings) {
        step();
        return api.post("/rollouts", "{'selector':{'devices':['%s']},'settings':%s}".formatted(truck.imei(), settings))
                .json(201);
    }

    /** Returns a client for the routes below the device. */
    public Client at(Gl601 truck) {
        return api.under("/devices/" + truck.imei());
    }

    public JsonNode device(Gl601 truck) {
        return at(truck).read("");
    }

    public JsonNode setting(Gl601 truck, String key) {
        return device(truck).get("settings").get(key);
    }

    public JsonNode commands(Gl601 truck) {
        return at(truck).read("/commands").get("items");
    }

    public JsonNode readings(Gl601 truck) {
        return at(truck).read("/readings").get("items");
    }

    /** Lists the set commands of a word that the truck got, as their fields between the password and the sequence. */
    public static List<String> writes(Gl601 truck, String word) {
        return truck.received().stream()
                .filter(text -> text.startsWith("AT@" + word + "="))
                .map(text -> text.substring(text.indexOf(',') + 1, text.lastIndexOf(',')))
                .toList();
    }

    /** The battery is the last thing that a line asks for by itself. */
    public void awaitRound(Gl601 truck) {
        until(() -> at(truck).read("/readings?from=" + rig.simulation().now()).findValue("batteryPercent") != null
                && api.read("/connections/" + connection).get("queueDepth").asInt() == 0);
    }

    private boolean isSinceNow(JsonNode time) {
        return !time.isNull()
                && !Instant.parse(time.asText()).isBefore(rig.simulation().now());
    }
}
