package dev.setpoint.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import java.net.http.HttpRequest;
import java.util.Comparator;
import java.util.Locale;

/** The OpenAPI document as the product serves it, to hold real calls against. */
final class Contract {
    private static final SchemaRegistry VALIDATOR =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private final JsonNode document;

    Contract(Client anonymous) {
        document = anonymous.read("/api/v1/openapi.json");
    }

    /** Checks the status, the media type and both bodies. In the request, single quotes stand for double ones. */
    void check(Answer answer, String sent) {
        HttpRequest request = answer.response().request();
        JsonNode operation = operation(request.method(), request.uri().getPath());
        if (operation.at("/requestBody/content").has("application/json") && !sent.isEmpty()) {
            validate(request, bodyOf(operation), sent.replace('\'', '"'));
        }
        JsonNode response = resolve(
                operation.get("responses").path(answer.status() < 400 ? String.valueOf(answer.status()) : "4XX"));
        assertThat(response.isObject())
                .as("%s is described to answer %d", request, answer.status())
                .isTrue();
        assertThat(!answer.header("ETag").isEmpty())
                .as("%s has an ETag", request)
                .isEqualTo(response.path("headers").has("ETag"));
        String type = answer.header("Content-Type").replaceFirst(";.*", "");
        if (answer.body().isEmpty()) {
            assertThat(response.has("content")).as("%s has content", request).isFalse();
        } else {
            assertThat(response.path("content").fieldNames())
                    .toIterable()
                    .as("%s", request)
                    .contains(type);
        }
        if (type.endsWith("json")) {
            validate(request, response.get("content").get(type).get("schema"), answer.body());
        }
    }

    /** The most specific path answers, as /profiles/export does before /profiles/{id}. */
    JsonNode operation(String method, String path) {
        return document.get("paths").properties().stream()
                .filter(item -> path.matches(item.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .min(Comparator.comparingLong(item ->
                        item.getKey().chars().filter(letter -> letter == '{').count()))
                .map(item -> item.getValue().get(method.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> new AssertionError(method + " " + path + " is not in the document"));
    }

    JsonNode bodyOf(JsonNode operation) {
        return resolve(operation.at("/requestBody/content/application~1json/schema"));
    }

    JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }

    private void validate(HttpRequest request, JsonNode schema, String json) {
        ObjectNode whole = schema.deepCopy();
        whole.set("$defs", document.at("/components/schemas"));
        assertThat(VALIDATOR
                        .getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"))
                        .validate(json, InputFormat.JSON))
                .as("%s: %s", request, json)
                .isEmpty();
    }
}
