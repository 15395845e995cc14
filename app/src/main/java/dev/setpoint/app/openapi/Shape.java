package dev.setpoint.app.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.measurement.Metric;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The form of a JSON value, as a Java type declares it.
 *
 * @param arguments of a generic type, such as the items of a list
 * @param alternatives empty unless it is {@link OneOf} several
 */
public record Shape(Class<?> type, List<Shape> arguments, List<Shape> alternatives, boolean nullable) {
    private static final Map<Shape, List<Member>> MEMBERS = new ConcurrentHashMap<>();

    /** A member of an object. One that is {@code omitted} is left out of an answer when it is null or empty. */
    public record Member(String name, Shape shape, boolean omitted, String about) {}

    public static Shape of(Class<?> type) {
        return type.isArray()
                ? new Shape(List.class, List.of(of(type.componentType())), List.of(), false)
                : new Shape(type, List.of(), List.of(), false);
    }

    static Shape of(AnnotatedType declared, Map<Type, Shape> variables) {
        boolean nullable = declared.isAnnotationPresent(Nullable.class);
        if (declared.getType() instanceof TypeVariable<?> variable) {
            Shape bound = requireNonNull(variables.get(variable));
            return new Shape(bound.type, bound.arguments, bound.alternatives, nullable);
        }
        if (declared instanceof AnnotatedParameterizedType generic) {
            return new Shape(
                    (Class<?>) ((ParameterizedType) generic.getType()).getRawType(),
                    Stream.of(generic.getAnnotatedActualTypeArguments())
                            .map(argument -> of(argument, variables))
                            .toList(),
                    List.of(),
                    nullable);
        }
        CodeOf code = declared.getAnnotation(CodeOf.class);
        OneOf several = declared.getAnnotation(OneOf.class);
        Class<?> plain = declared.getType() instanceof Class<?> known ? known : Object.class;
        return new Shape(
                code == null ? plain : code.value(),
                List.of(),
                several == null
                        ? List.of()
                        : Stream.of(several.value()).map(Shape::of).toList(),
                nullable);
    }

    /** Lists the members of a record as Jackson writes them. */
    public List<Member> members() {
        List<Member> known = MEMBERS.get(this);
        if (known == null) {
            // Not computeIfAbsent, which an unwrapped record would enter again.
            known = Stream.of(type.getRecordComponents())
                    .flatMap(this::membersOf)
                    .toList();
            MEMBERS.put(this, known);
        }
        return known;
    }

    public List<String> names() {
        return members().stream().map(Member::name).toList();
    }

    /** Lists the codes of an enum. */
    List<String> codes() {
        return Stream.of(type.getEnumConstants())
                .map(constant -> constant instanceof Metric metric ? metric.field() : Codes.of((Enum<?>) constant))
                .toList();
    }

    Shape nonNull() {
        return new Shape(type, arguments, alternatives, false);
    }

    private Stream<Member> membersOf(RecordComponent component) {
        Map<Type, Shape> variables = new HashMap<>();
        for (int index = 0; index < arguments.size(); index++) {
            variables.put(type.getTypeParameters()[index], arguments.get(index));
        }
        Shape shape = of(component.getAnnotatedType(), variables);
        if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
            return shape.members().stream()
                    .map(member ->
                            shape.nullable ? new Member(member.name(), member.shape(), true, member.about()) : member);
        }
        if (component.getAccessor().isAnnotationPresent(JsonAnyGetter.class)) {
            return shape.arguments.get(0).codes().stream()
                    .map(code -> new Member(code, shape.arguments.get(1), true, ""));
        }
        boolean omitted = type.isAnnotationPresent(JsonInclude.class)
                || component.getAccessor().isAnnotationPresent(JsonInclude.class);
        About about = component.getAnnotation(About.class);
        return Stream.of(new Member(
                component.getName(), omitted ? shape.nonNull() : shape, omitted, about == null ? "" : about.value()));
    }
}
