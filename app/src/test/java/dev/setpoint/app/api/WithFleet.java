package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.OnSharedRig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A tenant with a few registered devices that never send, for tests of what the routes take and answer. */
abstract class WithFleet extends OnSharedRig {
    Client api;

    @BeforeEach
    void registerDevices() {
        api = customer.api();
        customer.register(eui(1), ",'name':'=Walk-in','firmware':'1.4.1','tags':{'kind':'freezer'}");
        customer.register(eui(2), ",'name':'Chest','firmware':'1.3.0','tags':{'kind':'freezer'}");
        customer.register(eui(3), ",'name':'Dairy','firmware':'1.4.1','tags':{'kind':'fridge'}");
        customer.register(eui(4), ",'name':'Spare'");
    }

    static String eui(int number) {
        return "B84041%010X".formatted(number);
    }

    /** Creates something, and returns its address. */
    String create(String collection, String body) {
        return collection + "/" + api.post(collection, body).json(201).get("id").asText();
    }

    List<String> ids(String list) {
        return api.read(list).get("items").findValuesAsText("id");
    }

    String addConnection() {
        return api.post(
                        "/connections",
                        "{'name':'Second','kind':'tts','baseUrl':'%s','applicationId':'second','apiKey':'k'}"
                                .formatted(rig.simulation().thingsStack().url()))
                .json(201)
                .get("id")
                .asText();
    }

    /** Checks that an object has these members, among others. Single quotes stand for double ones. */
    static void assertHas(JsonNode actual, String members) {
        try {
            JsonNode expected = new ObjectMapper().readTree("{" + members.replace('\'', '"') + "}");
            expected.properties()
                    .forEach(member -> assertThat(actual.get(member.getKey()))
                            .as("%s of %s", member.getKey(), actual)
                            .isEqualTo(member.getValue()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
