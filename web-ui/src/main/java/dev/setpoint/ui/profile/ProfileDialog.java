package dev.setpoint.ui.profile;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.section;
import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.configuration.Upkeep;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.domain.profile.Revision;
import dev.setpoint.ui.configure.SelectorSettings;
import dev.setpoint.ui.editor.SelectorEditor;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Notices;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Creates a profile, or its next revision. */
final class ProfileDialog {
    private static final Definition BLANK = new Definition("", Selector.ALL, 100, Map.of(), DriftHandling.REPORT);
    private static final Duration NO_RECHECK = Duration.ZERO;
    private static final List<Duration> RECHECKS =
            List.of(NO_RECHECK, Duration.ofHours(6), Duration.ofDays(1), Duration.ofDays(7), Duration.ofDays(30));

    private final FormDialog dialog;
    private final TextField name;
    private final IntegerField priority;
    private final SelectorEditor selector;
    private final SelectorSettings settings;
    private final RadioButtonGroup<Boolean> repair = Fields.either("When a device drifts", "Report it", "Repair it");
    private final Select<Duration> recheck;
    private final TextField comment;

    private ProfileDialog(Visit visit, String title, Definition start) {
        dialog = FormDialog.wide(title);
        name = dialog.register("name", Fields.text("Name", start.name(), ""));
        priority = dialog.register(
                "priority", Fields.whole("Priority", start.priority(), "", "Where profiles disagree, the higher wins"));
        selector = SelectorEditor.inTenant(visit, dialog.form(), start.selector());
        settings = new SelectorSettings(
                visit, dialog.form(), selector, SelectorSettings.driversIn(visit), start.settings());
        repair.setValue(start.drift().repair());
        repair.setHelperText("After " + Upkeep.MAX_REPAIRS + " repairs in " + Words.duration(Upkeep.REPAIR_PERIOD)
                + ", a device is flagged instead");
        recheck = dialog.register(
                "recheckSeconds", recheckField(requireNonNullElse(start.drift().recheck(), NO_RECHECK)));
        comment = dialog.register(
                "comment",
                Fields.text(
                        "Comment on this revision",
                        "",
                        "Saving changes no device. You roll the revision out afterwards."));
        comment.setPlaceholder("Optional");
        dialog.add(
                box("field-row", name, priority),
                section("Which devices", selector),
                section("What they should hold", settings),
                section("Keeping it that way", box("field-row", repair, recheck)),
                comment);
    }

    static void create(Visit visit) {
        ProfileDialog editor = new ProfileDialog(visit, "Create a profile", BLANK);
        editor.dialog.open("Create profile", () -> {
            Profiles.Summary created = visit.useCases()
                    .profiles()
                    .create(visit.actor(), visit.tenantId(), editor.read(), editor.comment.getValue());
            visit.go(visit.links().profile(created.newest().profile()));
        });
    }

    static void edit(Visit visit, Revision newest, Runnable saved) {
        ProfileDialog editor =
                new ProfileDialog(visit, "Edit " + newest.definition().name(), newest.definition());
        editor.dialog.open("Save revision", () -> {
            Profiles.Summary revised = visit.useCases()
                    .profiles()
                    .revise(
                            visit.actor(),
                            visit.tenantId(),
                            newest.profile(),
                            editor.read(),
                            editor.comment.getValue(),
                            newest.number());
            if (revised.newest().number() == newest.number()) {
                Notices.done("Nothing was changed, so there is no new revision.");
            }
            saved.run();
        });
    }

    private Definition read() {
        return new Definition(
                name.getValue(),
                selector.read(),
                Fields.read("priority", priority),
                settings.read(),
                new DriftHandling(
                        repair.getValue(), recheck.getValue().equals(NO_RECHECK) ? null : recheck.getValue()));
    }

    private static Select<Duration> recheckField(Duration start) {
        List<Duration> periods = Stream.concat(RECHECKS.stream(), Stream.of(start))
                .distinct()
                .sorted()
                .toList();
        Select<Duration> field = Fields.choice(
                "Ask devices what they hold",
                periods,
                period -> period.equals(NO_RECHECK) ? "Only when in doubt" : "Every " + Words.duration(period));
        field.setValue(start);
        field.setHelperText("For settings that can be read back; each check is a downlink");
        return field;
    }
}
