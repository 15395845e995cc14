package dev.setpoint.app.rig;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.Lht65nSpec;
import dev.setpoint.simulator.tts.TtsApplication;
import java.net.URI;
import java.time.Duration;
import java.util.function.UnaryOperator;

/** A tenant, its admin's token, and its application on the stand-in for The Things Stack. */
public final class Customer {
    private final Simulation simulation;
    private final String id;
    private final Client api;
    private final TtsApplication application;
    private final JsonNode connection;

    public Customer(Client platform, Simulation simulation, String id) {
        this.simulation = simulation;
        this.id = id;
        platform.post("/tenants", "{'id':'" + id + "','name':'Customer','timeZone':'Europe/Berlin'}")
                .json(201);
        Client tenant = platform.under("/tenants/" + id);
        api = tenant.bearing(tenant.post("/tokens", "{'name':'ops','role':'admin'}")
                .json(201)
                .get("token")
                .asText());
        application = simulation.thingsStack().addApplication(id);
        connection = api.post(
                        "/connections",
                        "{'name':'TTS','kind':'tts','baseUrl':'%s','applicationId':'%s','apiKey':'%s'}"
                                .formatted(simulation.thingsStack().url(), id, application.apiKey()))
                .json(201);
        application.webhook().pointAt(URI.create(connection.get("webhookUrl").asText()), "Bearer " + webhookSecret());
    }

    public String id() {
        return id;
    }

    /** Returns a client for the routes below the tenant. */
    public Client api() {
        return api;
    }

    public Client apiAs(String role) {
        return api.bearing(api.post("/tokens", "{'name':'%s','role':'%s'}".formatted(role, role))
                .json(201)
                .get("token")
                .asText());
    }

    public TtsApplication application() {
        return application;
    }

    public String connectionId() {
        return connection.get("id").asText();
    }

    public String webhookSecret() {
        return connection.get("webhookSecret").asText();
    }

    public Client webhook() {
        return new Client(connection.get("webhookUrl").asText()).bearing(webhookSecret());
    }

    /** Registers a device. {@code more} holds further members, each led by a comma. */
    public JsonNode register(String eui, String more) {
        return api.post(
                        "/devices",
                        "{'id':'%s','model':'LHT65N','connection':'%s'%s}".formatted(eui, connectionId(), more))
                .json(201);
    }

    /** Switches a simulated sensor on, and registers it. */
    public Lht65n install(String more, UnaryOperator<Lht65nSpec> spec) {
        int serial = simulation.devices().size() + 1;
        Lht65n sensor = simulation.add(
                application,
                spec.apply(Lht65n.withEui("A84041%010X".formatted(serial))
                        .deviceId("sensor-" + serial)
                        .climate(Climate.FREEZER)
                        .firstUplinkAfter(Duration.ofSeconds(10 + serial * 37L % 240))));
        register(sensor.devEui(), more);
        return sensor;
    }

    public Lht65n installFreezer(String firmware) {
        return install(",'tags':{'kind':'freezer'},'firmware':'" + firmware + "'", spec -> spec.firmware(firmware));
    }

    public JsonNode rollOut(String settings) {
        return api.post("/rollouts", "{'selector':{'all':true},'settings':" + settings + "}")
                .json(201);
    }

    /** Starts an action on every device, and returns its rollout's address. {@code more} is as for {@link #register}. */
    public String act(String action, String more) {
        return "/rollouts/"
                + api.post("/actions", "{'selector':{'all':true},'action':'" + action + "'" + more + "}")
                        .json(201)
                        .get("id")
                        .asText();
    }

    public JsonNode device(Lht65n sensor) {
        return api.read("/devices/" + sensor.devEui());
    }

    public String state(Lht65n sensor) {
        return device(sensor).get("state").asText();
    }

    public JsonNode setting(Lht65n sensor, String key) {
        return device(sensor).get("settings").get(key);
    }

    public long count(String state) {
        return api.read("/devices?state=" + state).get("total").asLong();
    }
}
