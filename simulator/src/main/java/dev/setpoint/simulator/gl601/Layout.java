package dev.setpoint.simulator.gl601;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What each field of a set command may hold. */
record Layout(List<Predicate<String>> rules) {
    static final Predicate<String> RESERVED = String::isEmpty;
    static final Predicate<String> SWITCH = matching("[01]");
    static final Predicate<String> REPEAT_SECONDS = number(5, 0, 0).or(number(5, 30, 43_200));
    static final Predicate<String> CHECK_SECONDS = number(5, 1, 86_400);

    static Predicate<String> matching(String regex) {
        return Pattern.compile(regex).asMatchPredicate();
    }

    static Predicate<String> number(int maxChars, int min, int max) {
        return matching("-?\\d+")
                .and(text -> text.length() <= maxChars)
                .and(text -> Integer.parseInt(text) >= min && Integer.parseInt(text) <= max);
    }

    /** The fields after a write, in which an empty one keeps the stored value. Empty if the write breaks a rule. */
    Optional<List<String>> merge(List<String> stored, List<String> written) {
        if (written.size() != rules.size()) {
            return Optional.empty();
        }
        List<String> merged = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            String field = written.get(i);
            if (!field.isEmpty() && !rules.get(i).test(field)) {
                return Optional.empty();
            }
            merged.add(field.isEmpty() ? stored.get(i) : field);
        }
        return Optional.of(List.copyOf(merged));
    }
}
