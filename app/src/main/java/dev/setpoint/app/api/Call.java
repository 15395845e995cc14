package dev.setpoint.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.app.http.Bodies;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.http.PlainText;
import dev.setpoint.app.openapi.Route;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.reading.TimeRange;
import io.micronaut.http.HttpRequest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One request to the API: who makes it, its query and its body. */
record Call(HttpRequest<?> request) {
    private static final int MAX_KILOBYTES = 512;
    private static final int DEFAULT_LIMIT = 100;
    private static final Set<String> PAGING = Set.of("limit", "cursor");

    Actor actor() {
        return request.getAttribute(Authentication.ACTOR, Actor.class).orElseThrow();
    }

    /** Returns the tenant of the address. Another's is not found before anything else is looked at. */
    TenantId tenant() {
        TenantId tenant = TenantId.inAddress(
                request.getPath().substring((Api.ROOT + "/tenants/").length()).replaceFirst("/.*", ""));
        if (actor().roleIn(tenant).isEmpty()) {
            throw tenant.notFound();
        }
        return tenant;
    }

    /** Reads the body, which has none but the members that the route declares. */
    JsonInput body() {
        Route route = route();
        byte[] bytes = Bodies.read(request, MAX_KILOBYTES);
        boolean leftOut =
                route.described().bodyIsOptional() && PlainText.of(bytes).isBlank();
        return JsonInput.parse(leftOut ? "{}".getBytes(UTF_8) : bytes).within(route.body());
    }

    /** Reads the body as text, whatever its content type says. */
    String text() {
        return PlainText.of(Bodies.read(request, MAX_KILOBYTES));
    }

    byte[] file(int maxBytes) {
        return Bodies.read(request, maxBytes / 1024);
    }

    /** Refuses a dry run on a route that has none, and that would otherwise act for real. */
    void refuseDryRun() {
        if (request.getParameters().contains("dryRun") || text().contains("dryRun")) {
            throw Problem.invalid("dryRun", "This route has no dry run.");
        }
    }

    /** Refuses query parameters that the route does not declare. A misspelt {@code dryRun} must not store anything. */
    void refuseOtherQueries() {
        List<String> known = route().query().names();
        request.getParameters().names().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw Problem.invalid(
                            Text.shortened(name, Text.MAX_NAME),
                            known.isEmpty()
                                    ? "This route takes no parameters in its query."
                                    : "There is no such parameter. The parameters are: " + String.join(", ", known)
                                            + ".");
                });
    }

    /** Reads a switch, which is on if it is given with no value. */
    boolean flag(String name) {
        String given = query(name).orElse(String.valueOf(request.getParameters().contains(name)));
        if (!given.matches("true|false")) {
            throw Problem.invalid(name, "Give true or false.");
        }
        return given.equals("true");
    }

    Optional<String> query(String name) {
        return queries(name).stream().findFirst();
    }

    Optional<Integer> number(String name) {
        return query(name).map(text -> {
            if (!text.matches("\\d{1,9}")) {
                throw Problem.invalid(name, "Give a whole number.");
            }
            return Integer.valueOf(text);
        });
    }

    <E extends Enum<E>> Optional<E> code(String name, Class<E> type) {
        return query(name).map(code -> Codes.parse(type, name, code));
    }

    Optional<UUID> id(String name) {
        return query(name).map(id -> Ids.parse(name, id));
    }

    List<String> queries(String name) {
        if (!PAGING.contains(name) && !route().query().names().contains(name)) {
            throw new IllegalStateException(
                    route().method() + " reads the parameter " + name + ", which it does not declare");
        }
        return request.getParameters().getAll(name).stream()
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Reads a time. An offset's plus sign that was not escaped arrives as a space. */
    @Nullable
    Instant time(String name) {
        return query(name)
                .map(text -> JsonInput.time(name, text.replace(' ', '+')))
                .orElse(null);
    }

    /** Reads {@code from} and {@code to}, either of which may be left out. */
    TimeRange range() {
        return new TimeRange(time("from"), time("to"));
    }

    int limit(int fallback) {
        return Window.first(query("limit")
                        .map(text -> text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0)
                        .orElse(fallback))
                .limit();
    }

    int limit() {
        return limit(DEFAULT_LIMIT);
    }

    /** Reads the cursor, which has the form that the list's own {@code next} has. */
    Optional<Matcher> cursor(String form) {
        return query("cursor")
                .map(text -> Optional.of(Pattern.compile(form).matcher(text))
                        .filter(Matcher::matches)
                        .orElseThrow(() -> Problem.invalid("cursor", "Use the value of next from the previous page.")));
    }

    /** Answers with the stretch of a list that the query asks for. */
    <T, R> Listing<R> page(Function<Window, Page<T>> read, Function<T, R> toJson) {
        Window window = new Window(
                cursor("\\d{1,9}")
                        .map(offset -> Integer.parseInt(offset.group()))
                        .orElse(0),
                limit());
        Page<T> page = read.apply(window);
        long end = (long) window.offset() + page.items().size();
        return new Listing<>(
                page.map(toJson).items(),
                page.total(),
                end < page.total() && !page.items().isEmpty() ? String.valueOf(end) : null);
    }

    /** The same for a short list that is read whole. */
    <T, R> Listing<R> page(List<T> all, Function<T, R> toJson) {
        return page(
                window -> new Page<>(
                        all.stream().skip(window.offset()).limit(window.limit()).toList(), all.size()),
                toJson);
    }

    private Route route() {
        return Route.of(request).orElseThrow(() -> new IllegalStateException("A route of the API must be @Described"));
    }
}
