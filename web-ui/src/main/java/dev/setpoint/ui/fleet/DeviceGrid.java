package dev.setpoint.ui.fleet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.renderer.LitRenderer;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.device.DeviceOrder.By;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Grids;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Labels;
import dev.setpoint.ui.wording.Measures;
import dev.setpoint.ui.wording.Tags;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The devices that match a filter, read as they scroll into view. */
final class DeviceGrid {
    private static final String ABSENT = "–";

    private final Visit visit;
    private final Grid<AssessedDevice> grid = Grids.create();
    private DeviceFilter filter = DeviceFilter.ALL;
    private TemperatureUnit unit = TemperatureUnit.CELSIUS;
    private long count;

    DeviceGrid(Visit visit, Selection selection) {
        this.visit = visit;
        selection.addColumnTo(grid, row -> row.device().id());
        column(
                        "Name",
                        150,
                        Grids.link(
                                row -> visit.links().device(row.device().id()),
                                row -> row.device().name()))
                .setSortProperty(By.NAME.name())
                .setFlexGrow(2);
        column("State", 160, Grids.badge(row -> Labels.of(row.state()))).setSortProperty(By.STATE.name());
        column("Temperature", 96, Grids.text("", this::temperature)).setTextAlign(ColumnTextAlign.END);
        column(
                        "Battery",
                        92,
                        flagged(this::battery, row -> row.device().vitals().lowBattery(), Tone.CAUTION))
                .setSortProperty(By.BATTERY.name());
        column("Last heard", 140, flagged(this::lastHeard, this::isSilent, Tone.BAD))
                .setSortProperty(By.LAST_SEEN.name());
        column("Firmware", 100, Grids.text("", row -> row.device().firmware().inWords()))
                .setSortProperty(By.FIRMWARE.name());
        column("Id", 142, Grids.text("mono muted", row -> row.device().id().value()))
                .setSortProperty(By.ID.name());
        column("Tags", 170, tags()).setFlexGrow(3);
        grid.setEmptyStateText("No device matches these filters.");
        grid.setItems(this::fetch, query -> Math.toIntExact(count))
                .setIdentifierProvider(row -> row.device().id());
    }

    Component component() {
        return grid;
    }

    /** Reads the rows in view again, and returns how many match. */
    long show(DeviceFilter matching) {
        filter = matching;
        unit = visit.unit();
        count = visit.countDevices(filter);
        grid.getDataProvider().refreshAll();
        return count;
    }

    void scrollToStart() {
        grid.scrollToStart();
    }

    private Stream<AssessedDevice> fetch(Query<AssessedDevice, Void> query) {
        DeviceOrder order = query.getSortOrders().stream()
                .findFirst()
                .map(sort ->
                        new DeviceOrder(By.valueOf(sort.getSorted()), sort.getDirection() == SortDirection.DESCENDING))
                .orElse(DeviceOrder.BY_NAME);
        return visit
                .useCases()
                .fleet()
                .search(visit.actor(), visit.tenantId(), filter, order, Grids.window(query))
                .stream();
    }

    private Grid.Column<AssessedDevice> column(String heading, int pixels, LitRenderer<AssessedDevice> cell) {
        return grid.addColumn(cell)
                .setHeader(heading)
                .setWidth(pixels + "px")
                .setFlexGrow(0)
                .setResizable(true);
    }

    private boolean isSilent(AssessedDevice row) {
        return row.isSilent(visit.times().now());
    }

    private String lastHeard(AssessedDevice row) {
        return row.device()
                .lastSeen()
                .map(visit.times()::relative)
                .map(age -> isSilent(row) ? "Silent, " + age : age)
                .orElse("never");
    }

    /** A probe sits in what is being watched, so it comes before the built-in sensor. */
    private String temperature(AssessedDevice row) {
        Measurement latest = row.device().vitals().latest();
        return Measures.inWords(latest, Metric.PROBE_TEMPERATURE, unit)
                .or(() -> Measures.inWords(latest, Metric.TEMPERATURE, unit))
                .orElse(ABSENT);
    }

    private String battery(AssessedDevice row) {
        Vitals vitals = row.device().vitals();
        String volts =
                Measures.inWords(vitals.latest(), Metric.BATTERY_VOLTAGE, unit).orElse(ABSENT);
        return vitals.lowBattery() ? volts + " low" : volts;
    }

    private static LitRenderer<AssessedDevice> flagged(
            Function<AssessedDevice, String> text, Predicate<AssessedDevice> isBad, Tone tone) {
        return LitRenderer.<AssessedDevice>of("<span class=${item.look}>${item.text}</span>")
                .withProperty("look", row -> isBad.test(row) ? "toned " + tone.className() : "")
                .withProperty("text", text::apply);
    }

    private static LitRenderer<AssessedDevice> tags() {
        return LitRenderer.<AssessedDevice>of("""
                        <span class='chips one-line' title=${item.full}>\
                        ${item.values.map(value => html`<span class='chip'>${value}</span>`)}</span>""")
                .withProperty(
                        "full",
                        row -> String.join(
                                ", ", Tags.inWords(row.device().registration().tags())))
                .withProperty(
                        "values",
                        row -> List.copyOf(row.device().registration().tags().values()));
    }
}
