package dev.setpoint.domain.profile;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a revision changed, in words.
 *
 * @param before null if it was added
 * @param after null if it was removed
 */
public record Difference(
        String subject, @Nullable String before, @Nullable String after) {

    static List<Difference> between(
            @Nullable Definition older, Definition newer, Drivers drivers, Map<UUID, String> connectionNames) {
        List<Difference> all = new ArrayList<>();
        compare("Name", older, newer, Definition::name, name -> name).ifPresent(all::add);
        compare("Applies to", older, newer, Definition::selector, selector -> selector.inWords(connectionNames))
                .ifPresent(all::add);
        compare("Priority", older, newer, Definition::priority, String::valueOf).ifPresent(all::add);
        compare("Drift", older, newer, Definition::drift, DriftHandling::inWords)
                .ifPresent(all::add);
        Map<SettingKey, SettingValue> former = older == null ? Map.of() : older.settings();
        Stream.concat(former.keySet().stream(), newer.settings().keySet().stream())
                .distinct()
                .sorted()
                .forEach(key -> {
                    SettingValue before = former.get(key);
                    SettingValue after = newer.settings().get(key);
                    if (!Objects.equals(before, after)) {
                        all.add(new Difference(
                                drivers.label(key),
                                before == null ? null : drivers.describe(key, before),
                                after == null ? null : drivers.describe(key, after)));
                    }
                });
        return all;
    }

    /** Returns the parts that differ, as they are in one of the two revisions. */
    static String oneSide(List<Difference> differences, Function<Difference, @Nullable String> side) {
        return differences.stream()
                .flatMap(difference ->
                        Stream.ofNullable(side.apply(difference)).map(value -> difference.subject() + ": " + value))
                .collect(joining("; "));
    }

    private static <T> Optional<Difference> compare(
            String subject,
            @Nullable Definition older,
            Definition newer,
            Function<Definition, T> part,
            Function<T, String> words) {
        Optional<T> before = Optional.ofNullable(older).map(part);
        T after = part.apply(newer);
        return before.equals(Optional.of(after))
                ? Optional.empty()
                : Optional.of(new Difference(subject, before.map(words).orElse(null), words.apply(after)));
    }
}
