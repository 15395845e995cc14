package dev.setpoint.app.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.domain.idempotency.Idempotency;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.web.router.Router;
import io.micronaut.web.router.UriRouteInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the OpenAPI 3.1 document of a router's described routes. */
final class OpenApiDocument {
    private static final String INTRODUCTION = "Times are RFC 3339; units are °C, %RH, volts and seconds. "
            + "A member that a route does not know is refused. In a PATCH, a member that is left out stays as it is.";

    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final Schemas schemas = new Schemas();

    private record Paging(
            @About("The most items to answer with, up to 1000") @Nullable
            Integer limit,

            @About("The value of next from the previous page") @Nullable
            String cursor) {}

    private OpenApiDocument() {}

    static ObjectNode of(Router router) {
        return new OpenApiDocument().write(router);
    }

    private ObjectNode write(Router router) {
        root.put("openapi", "3.1.0");
        root.putObject("info").put("title", "Setpoint").put("version", "1").put("description", INTRODUCTION);
        root.putArray("servers").addObject().put("url", "/");
        root.putArray("security").addObject().putArray("bearer");
        router.uriRoutes()
                .filter(info -> info.getHttpMethod() != HttpMethod.HEAD)
                .sorted(Comparator.<UriRouteInfo<?, ?>, String>comparing(
                                info -> info.getUriMatchTemplate().toString())
                        .thenComparing(UriRouteInfo::getHttpMethodName))
                .forEach(info -> Route.of(info).ifPresent(route -> add(info, route)));
        ObjectNode components = root.putObject("components");
        components
                .putObject("securitySchemes")
                .putObject("bearer")
                .put("type", "http")
                .put("scheme", "bearer")
                .put("description", "A tenant's token, one from Keycloak, or SETPOINT_ADMIN_TOKEN");
        content(
                components
                        .putObject("responses")
                        .putObject("Problem")
                        .put(
                                "description",
                                "A refusal, as RFC 9457 has it. Its detail names the cause and the remedy."),
                "application/problem+json",
                schemas.of(Shape.of(ProblemDocument.class), Schemas.Use.ANSWER));
        components.putObject("schemas").setAll(schemas.named());
        return root;
    }

    private void add(UriRouteInfo<?, ?> info, Route route) {
        String group = Schemas.plainName(route.method().getDeclaringClass());
        String name = route.method().getName();
        ObjectNode operation = root.withObjectProperty("paths")
                .withObjectProperty(info.getUriMatchTemplate().toString())
                .putObject(info.getHttpMethodName().toLowerCase(Locale.ROOT))
                .put(
                        "operationId",
                        Character.toLowerCase(group.charAt(0))
                                + group.substring(1)
                                + Character.toUpperCase(name.charAt(0))
                                + name.substring(1))
                .put("summary", route.described().value());
        operation.putArray("tags").add(group.replaceAll("(?<=[a-z])(?=[A-Z])", " "));
        addParameters(operation.putArray("parameters"), info, route);
        addBody(operation, route.described());
        addResponses(operation.putObject("responses"), route);
    }

    private void addParameters(ArrayNode parameters, UriRouteInfo<?, ?> info, Route route) {
        boolean reads = info.getHttpMethod() == HttpMethod.GET;
        info.getUriMatchTemplate()
                .getVariableNames()
                .forEach(name -> parameter(parameters, "path", name, Shape.of(String.class), ""));
        List<Shape.Member> query = new ArrayList<>(route.query().members());
        if (reads
                && route.answer()
                        .filter(answer -> answer.names().contains("next"))
                        .isPresent()) {
            query.addAll(Shape.of(Paging.class).members());
        }
        query.forEach(member -> parameter(parameters, "query", member.name(), member.shape(), member.about()));
        Shape optionalText = new Shape(String.class, List.of(), List.of(), true);
        if (route.takesIdempotencyKey()) {
            parameter(
                    parameters,
                    "header",
                    Idempotency.HEADER,
                    optionalText,
                    "Up to " + Idempotency.MAX_KEY_LENGTH + " characters. For " + Idempotency.LIFETIME.toHours()
                            + " hours, the same request with this key gets the first answer, and is not done again.");
        }
        if (route.described().tagged() && !reads) {
            parameter(
                    parameters,
                    "header",
                    HttpHeaders.IF_MATCH,
                    optionalText,
                    "The ETag of what was read. If that has been changed since, the answer is 412.");
        }
    }

    private void parameter(ArrayNode parameters, String place, String name, Shape shape, String about) {
        ObjectNode parameter =
                parameters.addObject().put("name", name).put("in", place).put("required", !shape.nullable());
        if (!about.isEmpty()) {
            parameter.put("description", about);
        }
        parameter.set("schema", schemas.of(shape.nonNull(), Schemas.Use.REQUEST));
    }

    private void addBody(ObjectNode operation, Described described) {
        Supplier<ObjectNode> body =
                () -> operation.withObjectProperty("requestBody").put("required", !described.bodyIsOptional());
        Route.declared(described.body())
                .ifPresent(shape ->
                        content(body.get(), MediaType.APPLICATION_JSON, schemas.of(shape, Schemas.Use.REQUEST)));
        Stream.of(described.takes()).forEach(type -> content(body.get(), type, file()));
    }

    private void addResponses(ObjectNode responses, Route route) {
        Described described = route.described();
        ObjectNode success = responses
                .putObject(String.valueOf(described.status()))
                .put("description", HttpStatus.valueOf(described.status()).getReason());
        Stream.of(described.gives()).forEach(type -> content(success, type, file()));
        route.answer().ifPresent(shape -> answer(success, shape));
        if (described.tagged()) {
            success.putObject("headers")
                    .putObject(HttpHeaders.ETAG)
                    .put("description", "For the If-Match of an edit")
                    .putObject("schema")
                    .put("type", "string");
        }
        Route.declared(described.dryRun()).ifPresent(shape -> {
            ObjectNode dryRun = responses.withObjectProperty("200");
            answer(
                    dryRun.put(
                            "description",
                            dryRun.isEmpty() ? "What a dry run found" : "The result, or what a dry run found"),
                    shape);
        });
        Stream.of("4XX", "5XX")
                .forEach(range -> responses.putObject(range).put("$ref", "#/components/responses/Problem"));
    }

    /** A second answer of the same status is an alternative to the first. */
    private void answer(ObjectNode response, Shape shape) {
        ObjectNode schema = schemas.of(shape, Schemas.Use.ANSWER);
        JsonNode first =
                response.path("content").path(MediaType.APPLICATION_JSON).path("schema");
        content(
                response,
                MediaType.APPLICATION_JSON,
                first.isMissingNode()
                        ? schema
                        : root.objectNode()
                                .set("oneOf", root.arrayNode().add(first).add(schema)));
    }

    private ObjectNode file() {
        return root.objectNode().put("type", "string").put("format", "binary");
    }

    private static void content(ObjectNode holder, String mediaType, ObjectNode schema) {
        holder.withObjectProperty("content").putObject(mediaType).set("schema", schema);
    }
}
