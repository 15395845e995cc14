package dev.setpoint.app.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The promises that one seed saw broken, each told once for a device. */
final class Findings {
    private final int seed;
    private final Map<List<Object>, String> found = new LinkedHashMap<>();

    Findings(int seed) {
        this.seed = seed;
    }

    /** Prints it at once, since a large run takes a while. */
    void add(Subject subject, String promise, String detail) {
        if (!found.containsKey(List.of(subject, promise))) {
            String text = "Seed %d at %s: %s: %s%n    %s".formatted(seed, subject.now(), promise, detail, subject);
            found.put(List.of(subject, promise), text);
            System.out.println(text);
        }
    }

    Set<Subject> subjects() {
        return found.keySet().stream().map(key -> (Subject) key.get(0)).collect(Collectors.toSet());
    }

    List<String> all() {
        return List.copyOf(found.values());
    }
}
