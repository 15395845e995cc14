package dev.setpoint.app.openapi;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Post;
import io.micronaut.web.router.MethodBasedRouteInfo;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteInfo;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;

/** A controller's method, with what it declares. */
public record Route(Method method, Described described) {
    /** Returns the route that answers a request, if there is one and it is described. */
    public static Optional<Route> of(HttpRequest<?> request) {
        return RouteAttributes.getRouteInfo(request).flatMap(Route::of);
    }

    static Optional<Route> of(RouteInfo<?> info) {
        if (!(info instanceof MethodBasedRouteInfo<?, ?> route)) {
            return Optional.empty();
        }
        Method method = route.getTargetMethod().getTargetMethod();
        return Optional.ofNullable(method.getAnnotation(Described.class))
                .map(described -> new Route(method, described));
    }

    public Shape body() {
        return Shape.of(described.body());
    }

    public Shape query() {
        return Shape.of(described.query());
    }

    /** Files are too large to keep, and a route that takes or gives one does no harm when it is called twice. */
    public boolean takesIdempotencyKey() {
        return method.isAnnotationPresent(Post.class)
                && described.takes().length == 0
                && described.gives().length == 0
                && !described.storesNothing();
    }

    /** Returns what it answers in JSON, if anything. */
    Optional<Shape> answer() {
        Shape returned = Shape.of(method.getAnnotatedReturnType(), Map.of());
        Shape content = HttpResponse.class.isAssignableFrom(returned.type())
                ? returned.arguments().get(0)
                : returned;
        return declared(described.answer())
                .or(() -> Optional.of(content).filter(shape -> shape.type().isRecord()));
    }

    static Optional<Shape> declared(Class<? extends Record> type) {
        return type == Described.Nothing.class ? Optional.empty() : Optional.of(Shape.of(type));
    }
}
