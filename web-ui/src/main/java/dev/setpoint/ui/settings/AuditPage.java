package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import dev.setpoint.domain.audit.AuditEntry;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Grids;
import dev.setpoint.ui.wording.Amounts;
import java.util.function.Function;

/** Who changed what, the newest first. */
public final class AuditPage extends TenantPage {
    private final Grid<AuditEntry> grid = Grids.create();
    private long entries = -1;

    public AuditPage(Visit visit) {
        super(visit);
        column("When", 150, 0, entry -> visit.times().exactly(entry.at()));
        column("Who", 140, 0, AuditEntry::actor);
        column(
                "Action",
                190,
                0,
                entry -> Amounts.capitalised(
                        entry.action().replaceFirst("\\.", ": ").replace('-', ' ')));
        column("Subject", 180, 1, AuditEntry::subject);
        column("Detail", 260, 3, AuditEntry::detail);
        grid.addThemeVariants(GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.setItems(query -> read(Grids.window(query)).items().stream(), query -> Math.toIntExact(entries))
                // Two entries can be equal in every field, and are two rows all the same.
                .setIdentifierProvider(System::identityHashCode);
        addClassName("fills");
        add(
                pageHeader(
                        title(),
                        "Every change in this tenant, with times in "
                                + visit.tenant().timeZone().getId() + "."),
                box("card fills", grid));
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
            grid.getDataProvider().refreshAll();
        }
    }

    private Page<AuditEntry> read(Window window) {
        return visit.useCases().audit().list(visit.actor(), visit.tenantId(), window);
    }

    private void column(String heading, int pixels, int growth, Function<AuditEntry, String> text) {
        grid.addColumn(Grids.text("", text))
                .setHeader(heading)
                .setWidth(pixels + "px")
                .setFlexGrow(growth);
    }
}
