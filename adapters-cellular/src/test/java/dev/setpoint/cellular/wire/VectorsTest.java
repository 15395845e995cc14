package dev.setpoint.cellular.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.driver.Payload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The manual's frames, kept in a folder beside the repository. */
class VectorsTest {
    private static final Path FILE = Path.of("../../shared/vectors/gl601.json");

    @TestFactory
    List<DynamicTest> everyVectorIsReadAsPublished() throws IOException {
        assumeTrue(Files.exists(FILE), "There is no ../shared/vectors beside the repository");
        List<DynamicTest> tests = new ArrayList<>();
        for (JsonNode vector : new ObjectMapper().readTree(FILE.toFile())) {
            tests.add(dynamicTest(vector.get("id").asText(), () -> check(vector, vector.get("expected"))));
        }
        return tests;
    }

    private static void check(JsonNode vector, JsonNode expected) {
        byte[] bytes = vector.has("hex")
                ? HexFormat.of().parseHex(vector.get("hex").asText())
                : Samples.ascii(vector.get("text").asText());
        if (vector.get("kind").asText().equals("data-unit")) {
            List<DataUnit> units = new ArrayList<>();
            assertThat(BinaryFrames.readUnits(new Cursor(bytes, 0, bytes.length), units))
                    .isTrue();
            checkUnits(units, List.of(expected));
        } else if (vector.get("direction").asText().equals("server-to-device")) {
            checkCommand(vector.get("text").asText(), expected);
        } else {
            List<Frame> frames = new Framer().feed(bytes);
            assertThat(frames).hasSize(1);
            checkFrame(frames.get(0), expected);
        }
    }

    private static void checkCommand(String text, JsonNode expected) {
        Command command = Command.parse(Payload.ofText(text)).orElseThrow();
        assertThat(command.word()).isEqualTo(expected.get("command").asText());
        assertThat(command.query()).isEqualTo(expected.get("frame").asText().equals("query"));
        assertThat(command.fields()).hasSameSizeAs(expected.get("params"));
        Secret sent = command.filledIn(
                new Secret(expected.get("password").asText()),
                new Secret(expected.get("params").get(0).asText()),
                hex(expected, "sequence"));
        assertThat(sent.value()).isEqualTo(text);
    }

    private static void checkFrame(Frame frame, JsonNode expected) {
        assertThat(frame.origin())
                .isEqualTo(new Origin(
                        expected.get("imei").asText(),
                        expected.get("deviceType").asText(),
                        expected.get("protocolVersion").asInt()));
        assertThat(frame.count()).isEqualTo(hex(expected, "countNumber"));
        if (frame instanceof Heartbeat heartbeat) {
            assertThat(heartbeat.generated())
                    .isEqualTo(expected.get("generatedEpoch").asLong());
        } else if (frame instanceof Report report) {
            assertThat(report.damaged()).isFalse();
            assertThat(report.live()).isEqualTo(expected.get("header").asText().equals("+"));
            assertThat(report.records()).zipSatisfy(expected.get("records"), VectorsTest::checkRecord);
        } else if (frame instanceof TextReply reply) {
            checkReply(reply, expected);
        }
    }

    private static void checkRecord(ReportRecord record, JsonNode expected) {
        assertThat(record.generated()).isEqualTo(expected.get("generatedEpoch").asLong());
        assertThat(List.of(record.count(), record.id(), record.event()))
                .containsExactly(
                        expected.get("recordCount").asInt(), hex(expected, "recordId"), hex(expected, "eventCode"));
        checkUnits(record.units(), expected.get("data"));
    }

    private static void checkUnits(List<DataUnit> units, Iterable<JsonNode> expected) {
        assertThat(units).zipSatisfy(expected, (unit, data) -> {
            assertThat(unit.id()).isEqualTo(data.get("id").asInt());
            assertThat(unit.hex()).isEqualToIgnoringCase(data.get("hex").asText());
        });
    }

    private static void checkReply(TextReply reply, JsonNode expected) {
        assertThat(List.of(reply.kind().name(), reply.word(), reply.time()))
                .containsExactly(
                        expected.get("frame").asText(),
                        expected.get("command").asText(),
                        expected.get("time").asText());
        assertThat(reply.sequence()).isEqualTo(hex(expected, "sequence"));
        switch (reply.kind()) {
            case ACK ->
                assertThat(reply.fields())
                        .containsExactly(expected.get("subject").asText());
            case NACK ->
                assertThat(reply.cause()).isEqualTo(expected.get("cause").asInt());
            case QRY -> {
                assertThat(List.of(reply.total(), reply.index()))
                        .containsExactly(
                                expected.get("total").asInt(),
                                expected.get("index").asInt());
                assertThat(reply.values())
                        .zipSatisfy(
                                expected.get("params"),
                                (value, param) -> assertThat(value).isEqualTo(param.asText()));
            }
        }
    }

    private static int hex(JsonNode node, String field) {
        return HexFormat.fromHexDigits(node.get(field).asText());
    }
}
