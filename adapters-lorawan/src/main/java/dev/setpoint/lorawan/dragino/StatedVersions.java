package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.firmware.Version;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The firmware versions in a terminal's text, which can span an upgrade. */
final class StatedVersions {
    private record Statement(Version version, boolean atStartUp) {}

    private final NavigableMap<Integer, Statement> byLine = new TreeMap<>();

    void answered(int line, Version version) {
        byLine.put(line, new Statement(version, false));
    }

    void startedWith(int line, Version version) {
        byLine.put(line, new Statement(version, true));
    }

    Optional<Version> last() {
        return Optional.ofNullable(byLine.lastEntry())
                .map(last -> last.getValue().version());
    }

    /** Returns the line above which other firmware may have run, or 0. Any may have, before a banner that comes first. */
    int lastChange() {
        for (Map.Entry<Integer, Statement> stated : byLine.descendingMap().entrySet()) {
            Statement statement = stated.getValue();
            boolean changed = Optional.ofNullable(byLine.lowerEntry(stated.getKey()))
                    .map(before -> !before.getValue().version().equals(statement.version()))
                    .orElseGet(statement::atStartUp);
            if (changed) {
                return stated.getKey();
            }
        }
        return 0;
    }
}
