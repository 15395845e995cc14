package dev.setpoint.app.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Haulier;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.gl601.Gl601;
import dev.setpoint.simulator.http.StubServer;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.ReceivedDownlink;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two processes on one PostgreSQL. */
class TwoNodesIT {
    private static final int SENSORS = 50;
    private static final String EVERY_10_MINUTES = "01000258";

    @Test
    void aRolloutOutlivesTheNodeThatBeganItAndNothingGoesOutTwice(@TempDir Path dataDir) throws IOException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start();
                Simulation simulation = Simulation.startingAt(Rig.START, 11);
                StubServer receiver = new StubServer().otherwise(204);
                Node doomed = new Node(Environments.onPostgres(dataDir, postgres), simulation);
                Node survivor = new Node(Environments.onPostgres(dataDir, postgres), simulation)) {
            Customer customer = new Customer(survivor.platform(), simulation, "acme");
            customer.api()
                    .send(
                            "PATCH",
                            "/connections/" + customer.connectionId(),
                            "{'downlinksPerMinute':0,'gatewaySecondsPerHour':0}")
                    .json(200);
            List<Lht65n> sensors = Stream.generate(() -> customer.installFreezer("1.4.1"))
                    .limit(SENSORS)
                    .toList();
            alarmOnEveryFreezer(customer.api(), receiver);
            doomed.startWorkers();
            simulation.advanceBy(
                    Duration.ofMinutes(8),
                    Duration.ofMinutes(1),
                    now -> Stream.of(doomed, survivor).parallel().forEach(Node::catchUp));

            // The doomed node dies with a round of commands claimed, some of them handed over, and none recorded.
            // The survivor has no workers of its own, or the clock could jump past a lease while its push is under way.
            Pushes.atThe(5, customer.application(), () -> {
                survivor.catchUp();
                doomed.kill();
            });
            String rollout = "/rollouts/"
                    + customer.rollOut("{'uplinkInterval':600}").get("id").asText();
            doomed.awaitDeath();
            survivor.runUntil(
                    () -> customer.api().read(rollout).get("state").asText().equals("completed"));

            assertThat(customer.count("in_sync")).isEqualTo(SENSORS);
            assertThat(sensors)
                    .allSatisfy(sensor -> assertThat(sensor.downlinks())
                            .map(ReceivedDownlink::hex)
                            .containsExactly(EVERY_10_MINUTES));
            assertThat(alarmsToldTo(receiver)).hasSize(SENSORS).doesNotHaveDuplicates();

            doomed.start();
            assertServedByTheNodeThatItDialled(simulation, customer.api(), doomed, survivor);
        }
    }

    private static void alarmOnEveryFreezer(Client api, StubServer receiver) {
        String policy = api.post(
                        "/alarm-policies",
                        "{'name':'Too cold','selector':{'tags':{'kind':'freezer'}},'metric':'probeTemperature','low':0,'delaySeconds':0,'programDevices':false}")
                .json(201)
                .get("id")
                .asText();
        String destination = api.post(
                        "/destinations",
                        "{'name':'Duty','kind':'webhook','url':'%s','signingSecret':'a-signing-secret-for-tests'}"
                                .formatted(receiver.url("/alarms")))
                .json(201)
                .get("id")
                .asText();
        api.post(
                        "/routes",
                        "{'name':'Duty','policies':['%s'],'steps':[{'afterSeconds':0,'destinations':['%s']}]}"
                                .formatted(policy, destination))
                .json(201);
    }

    private static List<String> alarmsToldTo(StubServer receiver) throws IOException {
        List<String> told = new ArrayList<>();
        for (StubServer.Request request : receiver.requests) {
            new ObjectMapper()
                    .readTree(request.body())
                    .get("alarms")
                    .forEach(alarm -> told.add(
                            alarm.get("id").asText() + " " + alarm.get("event").asText()));
        }
        return told;
    }

    /** The change is asked of the other node, whose workers find the command due as well. */
    private static void assertServedByTheNodeThatItDialled(
            Simulation simulation, Client api, Node dialled, Node other) {
        String connection = api.post(
                        "/connections", "{'name':'APN','kind':'cellular','allowedSources':['127.0.0.0/8']}")
                .json(201)
                .get("id")
                .asText();
        Gl601 truck = simulation.add(dialled.cellularAddress(), Gl601.withImei("861234050000001"));
        String device = "/devices/" + truck.imei();
        api.post("/devices", "{'id':'%s','model':'GL601','connection':'%s'}".formatted(truck.imei(), connection))
                .json(201);
        api.post(
                        "/rollouts",
                        "{'selector':{'devices':['%s']},'settings':{'internalAlarm':{'low':-10,'high':65}}}"
                                .formatted(truck.imei()))
                .json(201);
        truck.connect();
        await().atMost(Duration.ofMinutes(1)).pollInSameThread().until(() -> {
            other.catchUp();
            dialled.catchUp();
            return api.read(device).get("state").asText().equals("in_sync");
        });
        assertThat(Haulier.writes(truck, "ITMP")).hasSize(1);
    }
}
