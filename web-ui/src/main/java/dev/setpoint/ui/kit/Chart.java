package dev.setpoint.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.timing.Stretch;
import elemental.json.Json;
import elemental.json.JsonArray;
import elemental.json.JsonObject;
import elemental.json.JsonValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lines over time, drawn by uPlot in a given time zone. It fills the width it is given. */
@Tag("setpoint-chart")
@StyleSheet("context://webjars/uplot/1.6.30/dist/uPlot.min.css")
@JavaScript("context://webjars/uplot/1.6.30/dist/uPlot.iife.min.js")
@JavaScript("context://static/chart.js")
public final class Chart extends Component {
    private static final String FROM = "event.detail.from";
    private static final String TO = "event.detail.to";

    /** A point without a value breaks its line. */
    public record Point(Instant at, @Nullable BigDecimal value) {}

    /** Its points ascend in time. */
    public record Line(String label, String colour, List<Point> points) {}

    /** The values that are within limits. An absent end is open. */
    public record Band(
            String label,
            @Nullable BigDecimal low,
            @Nullable BigDecimal high) {}

    /** Something that happened, which is told when the pointer is over it. */
    public record Mark(Kind kind, Stretch when, String text) {
        /** An alarm shades its time, and a change is a vertical line. */
        public enum Kind {
            ALARM,
            CHANGE
        }
    }

    public record Plot(Stretch period, String unit, List<Line> lines, List<Band> bands, List<Mark> marks) {}

    private final ZoneId zone;
    private @Nullable Plot shown;

    /** Tells the listener of each time that the user drags across. */
    public Chart(ZoneId zone, Consumer<Stretch> zoomed) {
        this.zone = zone;
        getElement()
                .addEventListener(
                        "zoom",
                        event -> zoomed.accept(
                                new Stretch(instant(event.getEventData(), FROM), instant(event.getEventData(), TO))))
                .addEventData(FROM)
                .addEventData(TO);
    }

    public void show(Plot plot) {
        if (plot.equals(shown)) {
            return;
        }
        shown = plot;
        JsonObject json = stretch(plot.period());
        json.put("zone", browserZone());
        json.put("unit", plot.unit());
        json.put("lines", array(plot.lines(), Chart::line));
        json.put("bands", array(plot.bands(), Chart::band));
        json.put("marks", array(plot.marks(), Chart::mark));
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
        json.put("times", array(line.points(), point -> seconds(point.at())));
        json.put("values", array(line.points(), point -> number(point.value())));
        return json;
    }

    private static JsonValue band(Band band) {
        JsonObject json = Json.createObject();
        json.put("low", number(band.low()));
        json.put("high", number(band.high()));
        return json;
    }

    private static JsonValue mark(Mark mark) {
        JsonObject json = stretch(mark.when());
        json.put("kind", Codes.of(mark.kind()));
        json.put("text", mark.text());
        return json;
    }

    private static JsonObject stretch(Stretch stretch) {
        JsonObject json = Json.createObject();
        json.put("from", seconds(stretch.start()));
        json.put("to", seconds(stretch.end()));
        return json;
    }

    private static Instant instant(JsonObject json, String key) {
        return Instant.ofEpochMilli(Math.round(json.getNumber(key) * 1000));
    }

    private static JsonValue seconds(Instant time) {
        return Json.create(time.toEpochMilli() / 1000.0);
    }

    private static JsonValue number(@Nullable BigDecimal value) {
        return value == null ? Json.createNull() : Json.create(value.doubleValue());
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonValue> toJson) {
        JsonArray array = Json.createArray();
        items.forEach(item -> array.set(array.length(), toJson.apply(item)));
        return array;
    }
}
