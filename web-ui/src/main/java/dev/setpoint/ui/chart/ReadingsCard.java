package dev.setpoint.ui.chart;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Chart;
import dev.setpoint.ui.kit.Download;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Segments;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Measures;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chart of one quantity of some devices, with the controls that choose what it shows. */
public final class ReadingsCard extends Div {
    /** A longer chart costs more to read and hardly moves, so a new reading alone does not redraw it. */
    private static final Duration LONGEST_LIVE = Duration.ofDays(7);

    private static final Duration SLOW_REFRESH = Duration.ofMinutes(5);

    private record Drawn(
            List<DeviceId> ids,
            List<AssessedDevice> live,
            long beat,
            View view,
            Stretch period,
            String quantity,
            int channel,
            List<Integer> external,
            TemperatureUnit unit) {}

    private final Visit visit;
    private final Runnable chosen;
    private final LiveRegion header = new LiveRegion();
    private final LiveRegion above = new LiveRegion();
    private final LiveRegion below = new LiveRegion();
    private final Chart chart;
    private View view;
    private String quantity = "";
    private int channel = Reading.OWN_CHANNEL;
    private @Nullable Drawn drawn;

    public ReadingsCard(Visit visit, Runnable chosen) {
        this(visit, View.USUAL, chosen);
    }

    ReadingsCard(Visit visit, View start, Runnable chosen) {
        this.visit = visit;
        this.chosen = chosen;
        view = start;
        chart = new Chart(visit.tenant().timeZone(), dragged -> look(View.of(dragged)));
        addClassName("card");
        add(header, box("card-body", above, chart, below));
    }

    /** Takes the channels of the devices' external sensors. */
    public void show(List<AssessedDevice> devices, List<Integer> external) {
        if (!external.contains(channel)) {
            channel = Reading.OWN_CHANNEL;
        }
        Instant now = visit.times().now();
        Drawn wanted = new Drawn(
                devices.stream().map(assessed -> assessed.device().id()).toList(),
                view.length().compareTo(LONGEST_LIVE) > 0 ? List.of() : devices,
                now.getEpochSecond() / SLOW_REFRESH.toSeconds(),
                view,
                view.at(now),
                quantity,
                channel,
                external,
                visit.unit());
        if (!wanted.equals(drawn)) {
            draw(devices, wanted);
            drawn = wanted;
        }
    }

    View view() {
        return view;
    }

    private void draw(List<AssessedDevice> devices, Drawn wanted) {
        Stretch period = wanted.period();
        Plotter plotter = new Plotter(
                visit.useCases()
                        .charts()
                        .of(visit.actor(), visit.tenantId(), wanted.ids(), channel, period.start(), period.end()),
                wanted.unit(),
                visit.times());
        Map<String, List<Metric>> quantities = plotter.quantities();
        String shown = quantities.containsKey(quantity)
                ? quantity
                : quantities.keySet().stream().findFirst().orElse("");
        List<Metric> metrics = quantities.getOrDefault(shown, List.of());
        Chart.Plot plot = plotter.plot(period, metrics);
        if (plot.bands().isEmpty() && devices.size() == 1 && !metrics.isEmpty()) {
            DeviceDriver driver =
                    visit.useCases().drivers().of(devices.get(0).device().model());
            plot = new Chart.Plot(
                    period,
                    plot.unit(),
                    plot.lines(),
                    new DesiredLimits(driver, channel, metrics.get(0), wanted.unit()).of(devices.get(0)),
                    plot.marks());
        }
        header.show(cardHeader(
                "Readings",
                channels(wanted.external()),
                Segments.of(List.copyOf(quantities.keySet()), shown, name -> name, name -> {
                    quantity = name;
                    chosen.run();
                }),
                Segments.of(
                        View.LATEST,
                        view,
                        latest -> latest.length().toDays() == 365 ? "Year" : Amounts.roughly(latest.length()),
                        this::look)));
        above.show(box(
                "spread",
                text(
                        "caption",
                        visit.times().between(period) + (metrics.isEmpty() ? "" : ". Drag across the chart to zoom.")),
                box(
                        "segments steering",
                        step("‹", "Earlier", View::earlier),
                        step("−", "Zoom out", View::wider),
                        step("+", "Zoom in", View::closer),
                        step("›", "Later", View::later))));
        chart.setVisible(!metrics.isEmpty());
        chart.show(plot);
        below.show(
                metrics.isEmpty() ? note("No readings in this time.") : unmeasured(plot), ChartKey.of(plot), export());
    }

    /** Has every reading of the devices and the time that the chart shows when the link is followed. */
    private Component export() {
        return Download.of(visit.useCases().spreadsheets(), "readings", () -> {
            Drawn shown = requireNonNull(drawn);
            Stretch period = shown.view().at(visit.times().now());
            return visit.useCases()
                    .exports()
                    .readings(
                            visit.actor(),
                            visit.tenantId(),
                            DeviceFilter.of(new Criterion.IdIn(Set.copyOf(shown.ids()))),
                            new TimeRange(period.start(), period.end()));
        });
    }

    private static Component unmeasured(Chart.Plot plot) {
        List<String> names = plot.lines().stream()
                .filter(line -> line.points().isEmpty())
                .map(Chart.Line::label)
                .toList();
        return names.isEmpty()
                ? nothing()
                : note("No readings of this in this time: " + String.join(", ", names) + ".");
    }

    private Component channels(List<Integer> external) {
        if (external.isEmpty()) {
            return nothing();
        }
        return Segments.of(
                Stream.concat(Stream.of(Reading.OWN_CHANNEL), external.stream()).toList(),
                channel,
                Measures::channel,
                other -> {
                    channel = other;
                    chosen.run();
                });
    }

    private Component step(String sign, String name, BiFunction<View, Instant, View> move) {
        NativeButton button = new NativeButton(
                sign, click -> look(move.apply(view, visit.times().now())));
        button.setAriaLabel(name);
        button.setTitle(name);
        return LiveRegion.keyed(button, name);
    }

    private void look(View next) {
        view = next;
        chosen.run();
    }
}
