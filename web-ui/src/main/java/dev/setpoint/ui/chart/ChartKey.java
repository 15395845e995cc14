package dev.setpoint.ui.chart;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Words;
import dev.setpoint.ui.kit.Chart;
import java.util.List;

/** Says in words what a chart's bands and marks are, for those who cannot point at them. */
final class ChartKey {
    private static final int LISTED = 50;

    private ChartKey() {}

    static Component of(Chart.Plot plot) {
        Div key = box("chart-key");
        plot.bands().forEach(band -> key.add(text("swatch band", band.label())));
        key.add(
                count(plot, Chart.Mark.Kind.ALARM, "alarm"),
                count(plot, Chart.Mark.Kind.CHANGE, "configuration change"));
        return box("chart-notes", key, plot.marks().isEmpty() ? nothing() : list(plot.marks()));
    }

    private static Component count(Chart.Plot plot, Chart.Mark.Kind kind, String noun) {
        long count = plot.marks().stream().filter(mark -> mark.kind() == kind).count();
        return count == 0 ? nothing() : text("swatch " + Codes.of(kind), Words.count(count, noun));
    }

    private static Component list(List<Chart.Mark> marks) {
        List<Chart.Mark> newest = marks.subList(Math.max(0, marks.size() - LISTED), marks.size());
        return tag(
                "details",
                tag(
                        "summary",
                        text(newest.size() < marks.size() ? "List the newest " + LISTED + " marks" : "List the marks")),
                box(
                        "chart-marks",
                        newest.stream()
                                .map(mark -> text("swatch " + Codes.of(mark.kind()), mark.text()))
                                .toList()));
    }
}
