package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.setpoint.domain.audit.AuditEntry;
import dev.setpoint.domain.audit.AuditQuery;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Download;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Grids;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Who changed what, the newest first. */
public final class AuditPage extends TenantPage {
    private final Grid<AuditEntry> grid = Grids.create();
    private final TextField search = new TextField();
    private final DatePicker from = Fields.day("");
    private final DatePicker to = Fields.day("");
    private final LiveRegion count = new LiveRegion();
    private long entries = -1;

    public AuditPage(Visit visit) {
        super(visit);
        column("When", 140, 0, entry -> visit.times().exactly(entry.at()));
        column("Who", 130, 0, AuditEntry::actor);
        column("Action", 170, 0, entry -> Labels.action(entry.action()));
        column("Subject", 160, 1, AuditEntry::subject);
        column("Before", 200, 2, AuditEntry::before);
        column(
                "After",
                200,
                2,
                entry -> entry.before().isEmpty() && entry.after().isEmpty() ? entry.detail() : entry.after());
        grid.addThemeVariants(GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.setItems(query -> read(Grids.window(query)).items().stream(), query -> Math.toIntExact(entries))
                // Two entries can be equal in every field, and are two rows all the same.
                .setIdentifierProvider(System::identityHashCode);
        addClassName("fills");
        add(
                pageHeader(
                        title(),
                        "Every change in this tenant, with times in "
                                + visit.tenant().timeZone().getId() + ".",
                        Download.of(
                                visit.useCases().spreadsheets(),
                                "audit",
                                () -> visit.useCases().audit().export(visit.actor(), visit.tenantId(), query()))),
                box("card fills", box("toolbar", filters(), count), grid));
    }

    @Override
    protected String title() {
        return "Audit log";
    }

    @Override
    protected void refresh() {
        long total = read(Window.first(1)).total();
        if (total != entries) {
            entries = total;
            count.show(muted(Amounts.count(total, "entry", "entries")));
            grid.getDataProvider().refreshAll();
        }
    }

    private Component filters() {
        search.setAriaLabel("Search");
        search.setPlaceholder("Search for a person, a device or a value");
        search.setMaxLength(Text.MAX_NAME);
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addClassName("wide");
        Map.of(from, "First day", to, "Last day").forEach((field, name) -> {
            field.setAriaLabel(name);
            field.setPlaceholder(name);
            field.setClearButtonVisible(true);
        });
        Stream.<HasValue<?, ?>>of(search, from, to)
                .forEach(field -> field.addValueChangeListener(change -> {
                    entries = -1;
                    refresh();
                }));
        return box("actions audit-filters", search, from, to);
    }

    private AuditQuery query() {
        ZoneId zone = visit.tenant().timeZone();
        Optional<Instant> start =
                from.getOptionalValue().map(day -> day.atStartOfDay(zone).toInstant());
        Optional<Instant> end = to.getOptionalValue()
                .map(day -> day.plusDays(1).atStartOfDay(zone).toInstant().minusMillis(1))
                .map(last -> start.filter(last::isBefore).orElse(last));
        return new AuditQuery(
                Text.shortened(search.getValue(), Text.MAX_NAME),
                "",
                "",
                new TimeRange(start.orElse(null), end.orElse(null)));
    }

    private Page<AuditEntry> read(Window window) {
        return visit.useCases().audit().list(visit.actor(), visit.tenantId(), query(), window);
    }

    private void column(String heading, int pixels, int growth, Function<AuditEntry, String> text) {
        grid.addColumn(Grids.text("", text))
                .setHeader(heading)
                .setWidth(pixels + "px")
                .setFlexGrow(growth);
    }
}
