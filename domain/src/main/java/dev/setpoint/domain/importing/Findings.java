package dev.setpoint.domain.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Gathers a report, within bounds however long the file is. */
final class Findings {
    private static final int MAX_NOTES = 20;

    private final Map<ImportReport.Effect, Integer> counts = new EnumMap<>(ImportReport.Effect.class);
    private final List<ImportReport.Entry> examples = new ArrayList<>();
    private final NavigableSet<ImportReport.Fault> faults =
            new TreeSet<>(Comparator.comparingInt(ImportReport.Fault::row).thenComparing(ImportReport.Fault::message));
    private final Set<String> notes = new LinkedHashSet<>();
    private int faultCount;

    void add(Step step) {
        if (counts.merge(step.effect(), 1, Integer::sum) <= ImportReport.MAX_EXAMPLES) {
            examples.add(step.entry());
        }
    }

    void fault(int row, String message) {
        faultCount++;
        faults.add(new ImportReport.Fault(row, message));
        if (faults.size() > ImportReport.MAX_FAULTS) {
            faults.pollLast();
        }
    }

    void note(String note) {
        if (notes.size() < MAX_NOTES) {
            notes.add(note);
        }
    }

    ImportReport report(List<String> sheets, List<Column> columns) {
        return new ImportReport(
                sheets,
                columns,
                counts.getOrDefault(ImportReport.Effect.CREATED, 0),
                counts.getOrDefault(ImportReport.Effect.UPDATED, 0),
                counts.getOrDefault(ImportReport.Effect.UNCHANGED, 0),
                List.copyOf(examples),
                faultCount,
                List.copyOf(faults),
                List.copyOf(notes));
    }
}
