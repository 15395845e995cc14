package dev.setpoint.app.rig;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.chirpstack.ChirpApplication;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.server.Application;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.StreamSupport;

/** A customer's connection to an application on any of the stand-ins. */
public record Hosted(Rig rig, Customer customer, Application application, JsonNode connection) {

    /** The ways in which Setpoint reaches a network server. */
    public enum Way {
        TTS,
        CHIRPSTACK,
        CHIRPSTACK_REST,
        AWS,
        HELIUM
    }

    /** Connects a new application. Its webhook is set as a person would, with the secret in the address. */
    public static Hosted on(Way way, Rig rig, Customer customer, String more) {
        Simulation simulation = rig.simulation();
        Application application =
                switch (way) {
                    case TTS ->
                        simulation
                                .thingsStack()
                                .addApplication(
                                        "app-" + UUID.randomUUID().toString().substring(0, 8));
                    case CHIRPSTACK, CHIRPSTACK_REST -> simulation.chirpStack().addApplication();
                    case AWS -> simulation.aws().addAccount();
                    case HELIUM -> simulation.helium().addIntegration();
                };
        URI url = way == Way.CHIRPSTACK_REST ? ((ChirpApplication) application).restUrl() : application.url();
        JsonNode connection = customer.api()
                .post(
                        "/connections",
                        "{'name':'Server','kind':'%s','baseUrl':'%s','applicationId':'%s','apiKey':'%s'%s}"
                                .formatted(
                                        way.name().replace("_REST", "").toLowerCase(Locale.ROOT),
                                        url,
                                        application.id(),
                                        application.apiKey(),
                                        more))
                .json(201);
        return new Hosted(rig, customer, application, connection);
    }

    public Hosted withWebhook() {
        application
                .webhook()
                .pointAt(
                        URI.create(connection.get("webhookUrl").asText() + "/"
                                + connection.get("webhookSecret").asText()),
                        "Bearer of other software");
        return this;
    }

    /** Returns a client for the routes below the connection. */
    public Client api() {
        return customer.api().under("/connections/" + connection.get("id").asText());
    }

    /** Switches a sensor on and registers it. It joins within a minute. */
    public Lht65n install() {
        int serial = rig.simulation().devices().size() + 1;
        Lht65n sensor = rig.simulation()
                .add(
                        application,
                        Lht65n.withEui("A84041%010X".formatted(serial))
                                .deviceId("sensor-" + serial)
                                .firmware("1.4.1")
                                .climate(Climate.FREEZER));
        customer.api()
                .post(
                        "/devices",
                        "{'id':'%s','model':'LHT65N','firmware':'1.4.1','connection':'%s'}"
                                .formatted(sensor.devEui(), connection.get("id").asText()))
                .json(201);
        return sensor;
    }

    public void change(String members) {
        api().send("PATCH", "", "{" + members + "}").json(200);
    }

    /** Returns the findings of the connection's test that are not good, as "subject result: detail". */
    public List<String> faultsFound() {
        return StreamSupport.stream(
                        api().post("/test", "").json(200).get("checks").spliterator(), false)
                .filter(check -> !check.get("result").asText().equals("ok"))
                .map(check -> check.get("subject").asText() + " "
                        + check.get("result").asText() + ": "
                        + check.get("detail").asText())
                .toList();
    }
}
