package dev.setpoint.ui.fleet;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.ui.bulk.BulkDialogs;
import dev.setpoint.ui.configure.ActionDialog;
import dev.setpoint.ui.configure.ConfigureDialog;
import dev.setpoint.ui.drift.Repairs;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What can be done to the selected devices. It is drawn once, so that a refresh does not close its menu. */
final class BulkBar extends Div {
    private final Visit visit;
    private final Supplier<DeviceFilter> selected;
    private final SubMenu more;
    private final MenuItem transfer;
    private final MenuItem delete;

    BulkBar(Visit visit, Supplier<DeviceFilter> selected) {
        this.visit = visit;
        this.selected = selected;
        MenuBar menu = new MenuBar();
        menu.addThemeVariants(MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
        more = menu.addItem("More").getSubMenu();
        item("Add tags", BulkDialogs::tag);
        item("Remove tags", BulkDialogs::untag);
        item("Declare firmware", BulkDialogs::declareFirmware);
        item("Clear overrides", BulkDialogs::clearOverrides);
        item("Move to another connection", BulkDialogs::move);
        transfer = item("Move to another tenant", BulkDialogs::transfer);
        more.addSeparator();
        item("Retire", BulkDialogs::retire);
        item("Reinstate", BulkDialogs::reinstate);
        delete = item("Delete", BulkDialogs::delete);

        Button reapply = Buttons.plain("Re-apply", () -> new Repairs(visit).reapply(selected.get()));
        reapply.setTooltipText("Sends again whatever has drifted, failed or is in doubt on the selected devices");
        addClassName("actions");
        add(
                menu,
                reapply,
                Buttons.plain("Run an action", () -> ActionDialog.forDevices(visit, selected.get())),
                Buttons.primary("Configure", () -> ConfigureDialog.forDevices(visit, selected.get())));
    }

    void show(boolean anySelected) {
        setVisible(visit.may(Role.OPERATOR));
        setEnabled(anySelected);
        transfer.setVisible(visit.actor().platform());
        delete.setVisible(visit.may(Role.ADMIN));
    }

    private MenuItem item(String text, Consumer<BulkDialogs> dialog) {
        return more.addItem(text, click -> dialog.accept(BulkDialogs.forDevices(visit, selected.get())));
    }
}
