package dev.setpoint.ui.frame;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import java.text.Normalizer;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Creates a tenant, and goes to it. */
public final class TenantDialog {
    private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(zone -> zone.equals("UTC") || (zone.contains("/") && !zone.matches("(Etc|SystemV)/.*")))
            .sorted()
            .toList();

    private TenantDialog() {}

    public static void open(Installation installation) {
        FormDialog dialog = new FormDialog("Create a tenant");
        TextField name = dialog.field("name", Fields.text("Name", "", "The customer or organisation"));
        TextField id = dialog.field("id", Fields.text("Id", "", "Used in addresses; it cannot be changed"));
        ComboBox<String> zone = dialog.field("timeZone", new ComboBox<>("Time zone", ZONES));
        zone.setHelperText("Pages show times in this zone");
        zone.setValue("UTC");
        UI.getCurrent()
                .getPage()
                .retrieveExtendedClientDetails(browser -> Optional.ofNullable(browser.getTimeZoneId())
                        .filter(ZONES::contains)
                        .ifPresent(zone::setValue));
        name.setValueChangeMode(ValueChangeMode.EAGER);
        name.addValueChangeListener(change -> {
            if (id.getValue().equals(slug(change.getOldValue()))) {
                id.setValue(slug(change.getValue()));
            }
        });
        dialog.open("Create tenant", () -> {
            Tenant tenant = installation
                    .useCases()
                    .tenants()
                    .create(
                            SignedIn.actor(),
                            id.getValue().strip(),
                            name.getValue(),
                            zone.getOptionalValue().orElse(""));
            Visit visit = new Visit(installation, tenant);
            visit.go(visit.links().overview());
        });
    }

    private static String slug(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }
}
