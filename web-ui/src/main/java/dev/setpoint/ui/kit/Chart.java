package dev.setpoint.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import elemental.json.Json;
import elemental.json.JsonArray;
import elemental.json.JsonObject;
import elemental.json.JsonValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lines over time, drawn by uPlot in a given time zone. It fills the width it is given. */
@Tag("setpoint-chart")
@StyleSheet("context://webjars/uplot/1.6.30/dist/uPlot.min.css")
@JavaScript("context://webjars/uplot/1.6.30/dist/uPlot.iife.min.js")
@JavaScript("context://static/chart.js")
public final class Chart extends Component {
    /** One value for each of the plot's times. An empty one is a gap. */
    public record Line(String label, String colour, List<Optional<BigDecimal>> values) {}

    /** Times ascend. Limits are drawn as dashed lines. */
    public record Plot(
            Instant from, Instant to, String unit, List<Instant> times, List<Line> lines, List<BigDecimal> limits) {}

    private final ZoneId zone;
    private @Nullable Plot shown;

    public Chart(ZoneId zone) {
        this.zone = zone;
    }

    public void show(Plot plot) {
        if (plot.equals(shown)) {
            return;
        }
        shown = plot;
        JsonObject json = Json.createObject();
        json.put("zone", browserZone());
        json.put("unit", plot.unit());
        json.put("from", seconds(plot.from()));
        json.put("to", seconds(plot.to()));
        json.put("times", array(plot.times(), Chart::seconds));
        json.put("lines", array(plot.lines(), Chart::line));
        json.put("limits", array(plot.limits(), Chart::number));
        getElement().setPropertyJson("plot", json);
    }

    /** Browsers know region names and plain offsets, but not Java's "Z" or "UTC+02:00". */
    private String browserZone() {
        String id = zone.normalized().getId();
        return id.equals("Z") ? "UTC" : id;
    }

    private static JsonValue line(Line line) {
        JsonObject json = Json.createObject();
        json.put("label", line.label());
        json.put("colour", line.colour());
        json.put(
                "values", array(line.values(), value -> value.map(Chart::number).orElseGet(Json::createNull)));
        return json;
    }

    private static JsonValue seconds(Instant time) {
        return Json.create(time.toEpochMilli() / 1000.0);
    }

    private static JsonValue number(BigDecimal value) {
        return Json.create(value.doubleValue());
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonValue> toJson) {
        JsonArray array = Json.createArray();
        items.forEach(item -> array.set(array.length(), toJson.apply(item)));
        return array;
    }
}
