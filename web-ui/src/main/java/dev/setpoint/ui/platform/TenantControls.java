package dev.setpoint.ui.platform;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.common.Edition;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.platform.Administration;
import dev.setpoint.domain.table.Archive;
import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.domain.tenant.Retention;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.ui.frame.Installation;
import dev.setpoint.ui.frame.SignedIn;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Download;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a platform admin can do to one tenant. */
record TenantControls(Installation installation, Runnable changed) {
    Component of(Tenant tenant) {
        if (tenant.status() == TenantStatus.DELETING) {
            return nothing();
        }
        UseCases useCases = installation.useCases();
        return box(
                "actions",
                Buttons.about(tenant, Buttons.quiet("Quotas", () -> limit(tenant))),
                Download.of(
                        "Export",
                        "setpoint-" + tenant.id() + ".zip",
                        Archive.MEDIA_TYPE,
                        out -> useCases.spreadsheets()
                                .write(useCases.tenantExport().of(useCases, SignedIn.actor(), tenant.id()), out)),
                Buttons.about(
                        tenant,
                        tenant.status() == TenantStatus.ACTIVE
                                ? Buttons.quiet("Suspend", () -> suspend(tenant))
                                : Buttons.quiet("Resume", () -> resume(tenant))),
                Buttons.about(tenant, Buttons.danger("Delete", () -> delete(tenant))));
    }

    private void limit(Tenant tenant) {
        FormDialog dialog = new FormDialog("Quotas of " + tenant.name());
        Quotas quotas = tenant.quotas();
        TextField devices = dialog.field("devices", quota("Devices", quotas.devices(), "Retired ones count too"));
        TextField rate = dialog.field(
                "eventsPerMinute",
                quota(
                        "Events a minute",
                        quotas.eventsPerMinute(),
                        "Uplinks, joins and acknowledgements. Those beyond it are refused."));
        Retention kept = quotas.retention();
        TextField readings = dialog.field(
                "retentionDays",
                quota(
                        "Days of readings",
                        kept.readingDays(),
                        "Older ones are summed up by the hour, and then deleted for good"));
        TextField summaries = dialog.field(
                "summaryRetentionDays",
                quota(
                        "Days of hourly summaries",
                        kept.summaryDays(),
                        "Lowest, highest and mean. Charts show them; reports do not."));
        TextField frames = dialog.field(
                "frameRetentionDays",
                quota("Days of raw frames", kept.frameDays(), "They take about as much room as the readings"));
        TextField commands =
                dialog.field("commandRetentionDays", quota("Days of finished commands", kept.commandDays(), ""));
        List.of(frames, commands).forEach(field -> field.setPlaceholder("As long as readings"));
        dialog.open("Save", () -> {
            Retention retention = new Retention(
                    read("retentionDays", readings),
                    read("frameRetentionDays", frames),
                    read("commandRetentionDays", commands),
                    read("summaryRetentionDays", summaries));
            Quotas entered = new Quotas(read("devices", devices), read("eventsPerMinute", rate), retention);
            administration().limit(SignedIn.actor(), tenant.id(), Edition.replacing(quotas, entered));
            changed.run();
        });
    }

    private void suspend(Tenant tenant) {
        FormDialog.confirm(
                "Suspend " + tenant.name() + "?",
                "Its people and tokens are locked out, its devices' events are refused, and no command or alarm message goes out. Its data stays.",
                "Suspend tenant",
                () -> {
                    administration().suspend(SignedIn.actor(), tenant.id());
                    changed.run();
                });
    }

    private void resume(Tenant tenant) {
        administration().resume(SignedIn.actor(), tenant.id());
        changed.run();
    }

    private void delete(Tenant tenant) {
        FormDialog dialog = new FormDialog("Delete " + tenant.name() + "?");
        dialog.add(
                note(
                        "Every device, reading, alarm and audit entry of it is deleted for good. Export it first if anyone may want them."));
        TextField confirmation =
                dialog.field("confirm", Fields.text("Its id", "", "Type " + tenant.id() + " to go ahead"));
        dialog.openDestructive("Delete tenant", () -> {
            administration().delete(SignedIn.actor(), tenant.id(), confirmation.getValue());
            changed.run();
        });
    }

    /** A number field reads what is no number as empty, which here would lift the limit. */
    private static TextField quota(String label, @Nullable Integer start, String help) {
        TextField field = Fields.text(label, Objects.toString(start, ""), help);
        field.setPlaceholder("No limit");
        return field;
    }

    private static @Nullable Integer read(String path, TextField field) {
        String typed = field.getValue().strip();
        if (!typed.matches("\\d{0,9}")) {
            throw Problem.invalid(path, "Give a whole number, or nothing for no limit.");
        }
        return typed.isEmpty() ? null : Integer.valueOf(typed);
    }

    private Administration administration() {
        return installation.useCases().administration();
    }
}
