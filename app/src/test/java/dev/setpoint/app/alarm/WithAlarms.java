package dev.setpoint.app.alarm;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.OnSharedRig;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Policies over HTTP, a fridge whose every reading the test writes, and alarms as short text. */
abstract class WithAlarms extends OnSharedRig {
    static final String FRIDGE = "A840410000FFFF01";
    static final String TWO_TO_EIGHT = "'metric':'probeTemperature','low':2,'high':8,'delaySeconds':900";

    private Instant start;
    private int counter;

    @BeforeEach
    void startCounting() {
        start = rig.simulation().now();
    }

    /** Creates a policy for the whole fleet, and returns its address. */
    String policy(String members) {
        return "/alarm-policies/"
                + customer.api()
                        .post("/alarm-policies", "{'name':'Fridges','selector':{'all':true}," + members + "}")
                        .json(201)
                        .get("id")
                        .asText();
    }

    /** Registers the fridge under a policy that only the server enforces. */
    String watchFridge(String members) {
        customer.register(FRIDGE, "");
        change(builtIn("silence"), "'enabled':false");
        return policy(members + ",'programDevices':false");
    }

    String builtIn(String kind) {
        return "/alarm-policies/"
                + customer.api()
                        .read("/alarm-policies")
                        .get("items")
                        .valueStream()
                        .filter(policy -> policy.get("kind").asText().equals(kind))
                        .findFirst()
                        .orElseThrow()
                        .get("id")
                        .asText();
    }

    JsonNode change(String policy, String members) {
        return customer.api().send("PATCH", policy, "{" + members + "}").json(200);
    }

    Instant minute(int minute) {
        return start.plusSeconds(60L * minute);
    }

    void runTo(int minute) {
        rig.run(Duration.between(rig.simulation().now(), minute(minute)));
    }

    /** Lets time pass, and has the fridge report its probe. */
    void measure(int minute, double celsius) {
        runTo(minute);
        report(minute(minute), celsius);
    }

    void report(Instant at, double celsius) {
        send(at, "CBF60834037601" + hundredths(celsius) + "7FFF");
    }

    /** Has the fridge send a record from its log. */
    void backfill(int minute, double celsius) {
        rig.simulation().advanceBy(Duration.ofSeconds(1));
        send(
                rig.simulation().now(),
                hundredths(celsius) + "0834037641"
                        + "%08X".formatted(minute(minute).getEpochSecond()));
    }

    /** Lists the oldest first, as the minutes of start/raise/clearing, then the peak and what late readings did. */
    List<String> history() {
        return oldestFirst()
                .map(alarm -> Stream.of("startedAt", "raisedAt", "clearedAt")
                                .map(member -> minuteOf(alarm.get(member)))
                                .collect(joining("/"))
                        + " " + alarm.get("peak")
                        + (alarm.get("hindsight").isNull()
                                ? ""
                                : " " + alarm.get("hindsight").asText()))
                .toList();
    }

    /** Lists the oldest first, as kind and state. */
    List<String> alarms() {
        return oldestFirst()
                .map(alarm ->
                        alarm.get("kind").asText() + " " + alarm.get("state").asText())
                .toList();
    }

    JsonNode newestAlarm() {
        return customer.api().read("/alarms").at("/items/0");
    }

    private Stream<JsonNode> oldestFirst() {
        return customer.api()
                .read("/alarms")
                .get("items")
                .valueStream()
                .sorted(Comparator.comparing(
                        alarm -> Instant.parse(alarm.get("raisedAt").asText())));
    }

    private String minuteOf(JsonNode time) {
        return time.isNull()
                ? "-"
                : String.valueOf(
                        Duration.between(start, Instant.parse(time.asText())).toMinutes());
    }

    private void send(Instant at, String hex) {
        assertThat(customer.webhook()
                        .post("", Events.uplink(FRIDGE, at, ++counter, 2, hex))
                        .status())
                .isEqualTo(204);
    }

    private static String hundredths(double celsius) {
        return "%04X".formatted((short) Math.round(celsius * 100));
    }
}
