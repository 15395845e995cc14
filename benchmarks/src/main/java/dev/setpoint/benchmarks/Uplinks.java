package dev.setpoint.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Webhook calls as The Things Stack makes them. Every device reports once in a round, in an order unrelated to its key. */
final class Uplinks {
    private static final String BODY = """
        {"end_device_ids":{"device_id":"eui-{eui}","application_ids":{"application_id":"cold-store"},"dev_eui":"{EUI}",
        "join_eui":"A840410000000100","dev_addr":"260B5A21"},"correlation_ids":["as:up:01JF3Q8W5M2K7V9XBT4C6RZNDH",
        "gs:conn:01JF2XH0P8S3ME6AYW1QK5TVGB","gs:up:host:01JF2XH0PD4N7BRC9ZJ2E8FMKW","gs:uplink:01JF3Q8VYZ6H1DTS8A3PW7MXCQ",
        "ns:uplink:01JF3Q8VZ0B5R9GJ2NE4KY6TSA","rpc:/ttn.lorawan.v3.GsNs/HandleUplink:01JF3Q8VZ0M7C3XQ5HV8D1WPRE"],
        "received_at":"{time}","uplink_message":{"session_key_id":"AZPHd2k1x0yq3L8mVt5RwA==","f_port":2,"f_cnt":{counter},
        "frm_payload":"{payload}","decoded_payload":{"BatV":3.05,"Bat_status":3,"Ext_sensor":"Temperature Sensor",
        "Hum_SHT":61.2,"TempC_DS":-19.5,"TempC_SHT":21.4},"rx_metadata":[{"gateway_ids":{"gateway_id":"store-{store}",
        "eui":"58A0CBFFFE803F21"},"time":"{time}","timestamp":1843276412,"rssi":-{rssi},"channel_rssi":-{rssi},"snr":7.25,
        "location":{"latitude":52.5163,"longitude":13.3777,"altitude":38,"source":"SOURCE_REGISTRY"},
        "uplink_token":"ChgKFgoKc3RvcmUtMDAwMRIIWKDL//6APyEQ/LT47gYaDAi4n/S6BhCAlOvcAyDgsOzf0pEC","channel_index":5,
        "received_at":"{time}"}],"settings":{"data_rate":{"lora":{"bandwidth":125000,"spreading_factor":7,
        "coding_rate":"4/5"}},"frequency":"867500000","timestamp":1843276412},"received_at":"{time}",
        "consumed_airtime":"0.061696s","version_ids":{"brand_id":"dragino","model_id":"lht65n",
        "hardware_version":"_unknown_hw_version_","firmware_version":"1.4","band_id":"EU_863_870"},
        "network_ids":{"net_id":"000013","tenant_id":"ttn","cluster_id":"eu1","cluster_address":"eu1.cloud.example"}}}""".replace("\n", "");

    /** Text and the names between braces, in turn. */
    private static final String[] PARTS =
            BODY.replaceAll("\\{(\\w+)}", "\n$1\n").split("\n", -1);

    private final String head;
    private final List<Integer> order;
    private final Instant start;
    private final Random random = new Random(1);
    private long sent;
    private int unpluggedEvery = Integer.MAX_VALUE;

    Uplinks(JsonNode connection, int devices, Instant start) {
        this.head = "POST " + URI.create(connection.get("webhookUrl").asText()).getPath() + " HTTP/1.1\r\nHost: "
                + Node.LOOPBACK + "\r\nContent-Type: application/json\r\nAuthorization: Bearer "
                + connection.get("webhookSecret").asText() + "\r\nContent-Length: ";
        this.order = new ArrayList<>(IntStream.range(0, devices).boxed().toList());
        this.start = start;
        Collections.shuffle(order, random);
    }

    /** From now on, one in so many devices says that it has no probe, which is drift. */
    void unplugOneIn(int devices) {
        unpluggedEvery = devices;
    }

    /** Setpoint believes no time that is over a day ahead, which leaves this many rounds to one on the real clock. */
    long leftForADay() {
        return Duration.ofDays(1).dividedBy(Freezers.INTERVAL) * order.size() - sent;
    }

    ByteBuffer next() {
        int device = order.get((int) (sent % order.size()));
        String eui = "A84041" + HexFormat.of().withUpperCase().toHexDigits(device, 10);
        String time = start.plusMillis(Freezers.INTERVAL.toMillis() * sent / order.size())
                .toString();
        StringBuilder body = new StringBuilder(2048);
        for (int part = 0; part < PARTS.length; part++) {
            body.append(
                    part % 2 == 0
                            ? PARTS[part]
                            : switch (PARTS[part]) {
                                case "eui" -> eui.toLowerCase(Locale.ROOT);
                                case "EUI" -> eui;
                                case "time" -> time;
                                case "counter" -> 100 + sent / order.size();
                                case "store" -> device / 50;
                                case "rssi" -> 70 + random.nextInt(40);
                                default -> payload(device);
                            });
        }
        sent++;
        return ByteBuffer.wrap((head + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
    }

    /** Battery, temperature, humidity, the kind of probe and its temperature. Every value wavers. */
    private String payload(int device) {
        boolean probe = (device + 1) % unpluggedEvery != 0;
        return Base64.getEncoder()
                .encodeToString(ByteBuffer.allocate(11)
                        .putShort((short) (0xC000 | (2900 + device % 200 + random.nextInt(4))))
                        .putShort((short) (2100 + random.nextInt(100)))
                        .putShort((short) (600 + random.nextInt(30)))
                        .put((byte) (probe ? 1 : 0))
                        .putShort((short) (probe ? -2000 + random.nextInt(100) : 0x7FFF))
                        .putShort((short) 0x7FFF)
                        .array());
    }
}
