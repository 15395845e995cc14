package dev.setpoint.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Furnished;
import dev.setpoint.app.rig.OnSharedRig;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the document against the router and against what is accepted. {@link RouteWalkTest} holds it against the answers. */
class OpenApiTest extends OnSharedRig {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final String WRONG_TYPE =
            "Give (a string|a whole number|a number|true or false|a list|an object)\\.|is not known\\. Use one of";

    @Test
    void aParserFindsNoFaultAndEveryRouteOfTheRouter() {
        SwaggerParseResult parsed = new OpenAPIV3Parser()
                .readContents(rig.anonymous().read("/api/v1/openapi.json").toString());

        assertThat(parsed.getMessages()).isEmpty();
        assertThat(parsed.getOpenAPI().getPaths().entrySet().stream()
                        .flatMap(path -> path.getValue().readOperationsMap().keySet().stream()
                                .map(method -> method + " " + path.getKey())))
                .as("the routes that are @Described")
                .containsExactlyInAnyOrderElementsOf(rig.router()
                        .uriRoutes()
                        .map(route -> route.getHttpMethodName() + " " + route.getUriMatchTemplate())
                        .filter(route -> route.matches("(?!HEAD)\\w+ /api/v1/(?!openapi).*"))
                        .distinct()
                        .toList());
    }

    @Test
    void onlyTheReferenceIsOpen() {
        assertThat(rig.anonymous().get("/api/docs").header("Content-Security-Policy"))
                .doesNotContain("script-src");
        rig.anonymous().get("/api/docs/index.html").problem(404);
        rig.anonymous().get("/api/v1/openapi.yaml").problem(401);
    }

    @Test
    void everyDeclaredMemberIsReadAndTakesItsDeclaredType() throws IOException {
        Contract contract = new Contract(rig.anonymous());
        Furnished things = new Furnished(rig, customer);
        Client client = new Client(rig.anonymous().base(), rig.platform().headers());
        Set<JsonNode> tried = new HashSet<>();
        Set<Map.Entry<String, JsonNode>> sampled = new HashSet<>();
        for (KnownRoute route : KnownRoute.ALL) {
            String address = route.address(customer.id(), things);
            JsonNode schema = contract.bodyOf(contract.operation(route.method(), address.replaceFirst("\\?.*", "")));
            if (!route.body().startsWith("{") || !tried.add(schema)) {
                continue;
            }
            ObjectNode usual = (ObjectNode)
                    new ObjectMapper().readTree(things.fill(route.body()).replace('\'', '"'));
            if (schema.get("properties").has("waves")) {
                usual.putArray("waves");
            }
            for (Map.Entry<String, JsonNode> member : schema.get("properties").properties()) {
                Function<JsonNode, JsonNode> send = value -> {
                    Answer answer = client.send(
                            route.method(),
                            address,
                            usual.deepCopy().set(member.getKey(), value).toString());
                    return answer.json(answer.status());
                };
                JsonNode refusal = send.apply(JSON.arrayNode().add(JSON.arrayNode()));
                // An action beside settings is refused before it is read.
                assertThat(refusal.path("field").asText())
                        .as("%s with a wrong %s: %s", route, member.getKey(), refusal)
                        .matches(member.getKey() + ".*"
                                + (member.getKey().matches("action|parameters") ? "|settings" : ""));
                if (!sampled.add(member)) {
                    continue;
                }
                // What the tags of a job are depends on its operation.
                samples(contract, member.getValue())
                        .filter(value -> !(usual.has("operation") && value.isArray()))
                        .forEach(value -> assertThat(
                                        send.apply(value).path("detail").asText())
                                .as("%s with %s: %s", route, member.getKey(), value)
                                .doesNotContainPattern(WRONG_TYPE + "|failed to answer"));
            }
        }

        assertThat(tried).hasSizeGreaterThan(30);
    }

    /** Makes a value for each alternative, and an object for each of its members. */
    private static Stream<JsonNode> samples(Contract contract, JsonNode declared) {
        JsonNode schema = contract.resolve(declared);
        JsonNode alternatives = schema.path(schema.has("oneOf") ? "oneOf" : "anyOf");
        if (alternatives.isArray()) {
            return alternatives.valueStream().flatMap(each -> samples(contract, each));
        }
        if (schema.has("enum")) {
            return Stream.of(schema.at("/enum/0"));
        }
        return switch (schema.at("/type/0").asText(schema.path("type").asText())) {
            case "string" -> Stream.of(JSON.textNode("12:00"));
            case "integer" -> Stream.of(JSON.numberNode(1));
            case "number" -> Stream.of(JSON.numberNode(1.5));
            case "boolean" -> Stream.of(JSON.booleanNode(true));
            case "array" ->
                samples(contract, schema.get("items"))
                        .map(item -> JSON.arrayNode().add(item));
            case "object" ->
                !schema.has("properties")
                        ? Stream.of(JSON.objectNode())
                        : schema.get("properties").properties().stream()
                                .flatMap(member -> samples(contract, member.getValue())
                                        .map(value -> JSON.objectNode().<JsonNode>set(member.getKey(), value)));
            default -> Stream.empty();
        };
    }
}
