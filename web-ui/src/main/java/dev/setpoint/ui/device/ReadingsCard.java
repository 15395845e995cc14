package dev.setpoint.ui.device;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Chart;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Segments;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Measures;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chart of one quantity over a chosen stretch of time, with the desired alarm limits. */
final class ReadingsCard extends Div {
    private static final List<Duration> RANGES =
            List.of(Duration.ofHours(6), Duration.ofDays(1), Duration.ofDays(7), Duration.ofDays(30));
    private static final List<String> LIMIT_FIELDS = List.of("low", "high");

    /** The chart's end moves in this many steps over its range, so that most refreshes find nothing to read. */
    private static final int STEPS = 100;

    private record Drawn(
            AssessedDevice device, Instant to, Duration range, String quantity, int channel, List<Integer> external) {}

    private final Visit visit;
    private final Runnable chosen;
    private final LiveRegion header = new LiveRegion();
    private final LiveRegion remark = new LiveRegion();
    private final Chart chart;
    private Duration range = Duration.ofDays(1);
    private String quantity = "";
    private int channel = Reading.OWN_CHANNEL;
    private @Nullable Drawn drawn;

    ReadingsCard(Visit visit, Runnable chosen) {
        this.visit = visit;
        this.chosen = chosen;
        chart = new Chart(visit.tenant().timeZone());
        addClassName("card");
        add(header, box("card-body", chart, remark));
    }

    /** Takes the channels of the device's external sensors. */
    void show(AssessedDevice assessed, List<Integer> external) {
        long step = range.toSeconds() / STEPS;
        Instant to = Instant.ofEpochSecond((visit.times().now().getEpochSecond() / step + 1) * step);
        Drawn wanted = new Drawn(assessed, to, range, quantity, channel, external);
        if (!wanted.equals(drawn)) {
            draw(assessed, external, to.minus(range), to);
            drawn = wanted;
        }
    }

    private void draw(AssessedDevice assessed, List<Integer> external, Instant from, Instant to) {
        Device device = assessed.device();
        DeviceDriver driver = visit.useCases().drivers().of(device.model());
        Trace trace = new Trace(
                visit.useCases().history().chart(visit.actor(), visit.tenantId(), device.id(), channel, from, to),
                device.twin().interval(driver.pace()));
        Map<String, List<Metric>> quantities =
                trace.metrics().stream().collect(groupingBy(ReadingsCard::quantityOf, LinkedHashMap::new, toList()));
        String shown = quantities.containsKey(quantity)
                ? quantity
                : quantities.keySet().stream().findFirst().orElse("");
        header.show(cardHeader(
                "Readings",
                external.isEmpty()
                        ? nothing()
                        : Segments.of(
                                Stream.concat(Stream.of(Reading.OWN_CHANNEL), external.stream())
                                        .toList(),
                                channel,
                                Measures::channel,
                                other -> {
                                    channel = other;
                                    chosen.run();
                                }),
                Segments.of(List.copyOf(quantities.keySet()), shown, name -> name, name -> choose(name, range)),
                Segments.of(RANGES, range, Amounts::roughly, length -> choose(quantity, length))));

        List<Metric> metrics = quantities.getOrDefault(shown, List.of());
        chart.setVisible(!metrics.isEmpty());
        if (metrics.isEmpty()) {
            remark.show(note("No readings in the last " + Amounts.roughly(range) + "."));
            return;
        }
        String unit = metrics.get(0).unit();
        List<BigDecimal> limits = assessed.settings().stream()
                .flatMap(status -> limits(status, driver, unit))
                .toList();
        chart.show(new Chart.Plot(from, to, unit, trace.times(), trace.lines(metrics), limits));
        remark.show(limits.isEmpty() ? nothing() : text("caption", "Dashed lines are the desired alarm limits."));
    }

    private void choose(String nextQuantity, Duration nextRange) {
        quantity = nextQuantity;
        range = nextRange;
        chosen.run();
    }

    /** A probe shares an axis with the built-in sensor of its kind. */
    private static String quantityOf(Metric metric) {
        return switch (metric) {
            case PROBE_TEMPERATURE -> Metric.TEMPERATURE.label();
            case PROBE_HUMIDITY -> Metric.HUMIDITY.label();
            default -> metric.label();
        };
    }

    private Stream<BigDecimal> limits(SettingStatus status, DeviceDriver driver, String unit) {
        Desired desired = status.desired();
        if (desired == null
                || FieldValue.of(false).equals(desired.value().fields().get("enabled"))) {
            return Stream.empty();
        }
        return driver
                .setting(status.key())
                .filter(spec -> spec.group().equals(channel == Reading.OWN_CHANNEL ? "" : Measures.channel(channel)))
                .flatMap(spec -> spec.formOf(desired.value()))
                .stream()
                .flatMap(form -> form.fields().stream())
                .filter(field -> field instanceof FieldSpec.Numeric numeric
                        && numeric.unit().equals(unit))
                .filter(field -> LIMIT_FIELDS.contains(field.name()))
                .flatMap(field -> desired.value().number(field.name()).stream());
    }
}
