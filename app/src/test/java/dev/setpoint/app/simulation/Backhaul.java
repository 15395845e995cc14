package dev.setpoint.app.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.simulator.chance.Mishap;
import dev.setpoint.simulator.kin.Relative;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.server.Application;
import dev.setpoint.simulator.server.Faults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A site's connection to one network server. Commands go to it over HTTP. Its events are handed to the ingest a step at a
 * time and in a fixed order, so that a seed plays the same way again.
 */
final class Backhaul {
    static final int ALLOWANCE = 10;
    static final double FRAME_LOSS = 0.2;

    private static final double EVENT_MISHAP = 0.03;
    private static final String TERMS =
            "'dailyDownlinkLimit':%d,'downlinksPerMinute':0,'gatewaySecondsPerHour':0".formatted(ALLOWANCE);
    private static final List<String> MODELS =
            List.of("LHT65N", "LHT65N", "LHT65N", "LHT65N", "LHT65S", "LHT65N-E5", "LHT65N-PIR", "LHT65", "LHT52");

    private final Rig rig;
    private final Client api;
    private final Application application;
    private final Connection connection;
    private final Queue<Message> waiting = new ConcurrentLinkedQueue<>();
    private final List<Mishap> mishaps = new ArrayList<>();

    private Backhaul(Rig rig, Customer customer, Application application, String connectionId, String secret) {
        this.rig = rig;
        this.api = customer.api();
        this.application = application;
        api.send("PATCH", "/connections/" + connectionId, "{" + TERMS + "}").json(200);
        connection = rig.core()
                .ingest()
                .authenticate(new TenantId(customer.id()), UUID.fromString(connectionId), List.of(new Secret(secret)))
                .orElseThrow();
        application.webhook().disconnect();
        application.publishTo((topic, json) ->
                waiting.add(Message.of(topic.substring(topic.lastIndexOf('/') + 1), json.getBytes(UTF_8))));
        Faults faults = application.faults();
        allow(EVENT_MISHAP, faults.eventLoss(), faults.eventDoubling(), faults.eventDelay());
    }

    static Backhaul thingsStack(Rig rig, Customer customer) {
        Backhaul server =
                new Backhaul(rig, customer, customer.application(), customer.connectionId(), customer.webhookSecret());
        server.allow(0.5, customer.application().faults().ackAfterUplink());
        return server;
    }

    static Backhaul chirpStack(Rig rig, Customer customer, int seed) {
        Application application = rig.simulation().chirpStack().addApplication(new UUID(0, seed).toString());
        JsonNode connection = customer.api()
                .post(
                        "/connections",
                        "{'name':'ChirpStack','kind':'chirpstack','baseUrl':'%s','applicationId':'%s','apiKey':'%s'}"
                                .formatted(application.url(), application.id(), application.apiKey()))
                .json(201);
        return new Backhaul(
                rig,
                customer,
                application,
                connection.get("id").asText(),
                connection.get("webhookSecret").asText());
    }

    /** Switches on a sensor of any model and version, and registers it. Of one in three the version is not declared. */
    Specimen install(String eui, SplittableRandom dice, Map<DeviceId, Subject> subjects) {
        String model = Luck.oneOf(dice, MODELS);
        DeviceId id = new DeviceId(eui);
        Network tapped = (devEui, name) -> tap(application.register(devEui, name), () -> subjects.get(id));
        Runnable wipeQueue = () -> {
            if (!application.queued(eui).isEmpty()) {
                application.flush(eui);
            }
        };
        Sensor sensor = Stream.of(Relative.Model.values())
                .filter(relative -> relative.label().equals(model))
                .<Sensor>map(relative -> new RelativeSensor(rig.simulation(), tapped, id, relative, dice, wipeQueue))
                .findFirst()
                .orElseGet(() -> new Lht65nSensor(rig.simulation(), tapped, id, dice, wipeQueue));
        allow(FRAME_LOSS, sensor.radio().uplinkLoss(), sensor.radio().downlinkLoss());
        api.post(
                        "/devices",
                        "{'id':'%s','model':'%s','connection':'%s'%s}"
                                .formatted(
                                        eui,
                                        model,
                                        connection.id(),
                                        dice.nextInt(3) == 0 ? "" : ",'firmware':'" + sensor.version() + "'"))
                .json(201);
        return sensor;
    }

    /** Returns the devices that the events were about. */
    Set<DeviceId> deliver(Map<DeviceId, Subject> subjects) {
        List<NetworkEvent> events = new ArrayList<>();
        for (Message message = waiting.poll(); message != null; message = waiting.poll()) {
            events.addAll(rig.core().ingest().read(connection, message));
        }
        if (events.isEmpty()) {
            return Set.of();
        }
        events.sort(Comparator.comparing(event -> event.sender().id()));
        rig.core().ingest().apply(connection, events);
        for (NetworkEvent event : events) {
            if (event instanceof NetworkEvent.Uplink uplink) {
                subjects.get(uplink.sender().id()).reached(uplink);
            }
        }
        return events.stream().map(event -> event.sender().id()).collect(Collectors.toSet());
    }

    void calmDown() {
        mishaps.forEach(Mishap::never);
    }

    private void allow(double probability, Mishap... more) {
        for (Mishap mishap : more) {
            mishap.withProbability(probability);
            mishaps.add(mishap);
        }
    }

    private static Network.Endpoint tap(Network.Endpoint server, Supplier<Subject> subject) {
        return new Network.Endpoint() {
            @Override
            public void join() {
                server.join();
            }

            @Override
            public Optional<Downlink> receive(Uplink uplink) {
                Optional<Downlink> downlink = server.receive(uplink);
                subject.get().onAir(downlink.map(sent -> sent.frame().payload().hex()));
                return downlink;
            }
        };
    }
}
