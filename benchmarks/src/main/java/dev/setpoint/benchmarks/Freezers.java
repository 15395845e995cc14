package dev.setpoint.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;

/** A fleet of LHT65N on one connection to The Things Stack, fifty to a store. */
final class Freezers {
    /** The factory's interval, which the profile asks for too. Uplinks then prove it, and no downlink is needed. */
    static final Duration INTERVAL = Duration.ofMinutes(20);

    private Freezers() {}

    /** Creates the tenant and its connection, which is returned. Nothing listens at the connection's address. */
    static JsonNode connect(Api api) {
        api.createTenant();
        return api.post(
                "/connections",
                "{'name':'TTS','kind':'tts','baseUrl':'http://127.0.0.1:1','applicationId':'cold-store','apiKey':'k'}");
    }

    static String eui(int number) {
        return "A84041%010X".formatted(number);
    }

    static byte[] csv(int devices) {
        StringBuilder csv = new StringBuilder("DevEUI,Name,Model,Firmware,Site,Kind\r\n");
        for (int number = 0; number < devices; number++) {
            csv.append("%s,Freezer %d,LHT65N,%s,Store %d,freezer\r\n"
                    .formatted(eui(number), number, number % 4 == 0 ? "1.3.0" : "1.4.1", number / 50));
        }
        return csv.toString().getBytes(UTF_8);
    }

    /** Puts an alarm policy and a profile in force, and waits until every device has both. */
    static void manage(Api api) throws InterruptedException {
        api.post(
                "/alarm-policies",
                "{'name':'Freezers','selector':{'tags':{'kind':'freezer'}},'metric':'probeTemperature','low':-30,'high':-15,'delaySeconds':900,'programDevices':false}");
        String profile = api.post(
                        "/profiles",
                        "{'name':'Freezers','selector':{'tags':{'kind':'freezer'}},'settings':{'uplinkInterval':%d,'externalSensor':{'mode':'ds18b20'}}}"
                                .formatted(INTERVAL.toSeconds()))
                .get("id")
                .asText();
        String rollout =
                api.post("/profiles/" + profile + "/rollout", "{}").get("id").asText();
        api.await(
                "/rollouts/" + rollout,
                progress -> progress.get("state").asText().equals("completed"));
    }
}
