package dev.setpoint.ui.profile;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Download;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.wording.Amounts;
import java.util.List;
import java.util.Map;

/** A tenant's profiles, and how far each has been rolled out. */
public final class ProfilesPage extends TenantPage {
    private final LiveRegion content = new LiveRegion();

    public ProfilesPage(Visit visit) {
        super(visit);
        add(content);
    }

    @Override
    protected String title() {
        return "Profiles";
    }

    @Override
    protected void refresh() {
        List<Profiles.Summary> profiles = visit.useCases().profiles().list(visit.actor(), visit.tenantId());
        boolean operator = visit.may(Role.OPERATOR);
        content.show(
                pageHeader(
                        title(),
                        "Say once what a group of devices should hold. A device that joins the group gets it by itself.",
                        profiles.isEmpty() ? nothing() : export(),
                        operator
                                ? Buttons.plain("Import", () -> new ImportDialog(visit).open(this::refresh))
                                : nothing(),
                        operator ? Buttons.primary("Create a profile", () -> ProfileDialog.create(visit)) : nothing()),
                box(
                        "card",
                        profiles.isEmpty()
                                ? empty(
                                        "No profiles yet",
                                        "A profile names some devices, such as all freezers, and the settings that they should hold.")
                                : table(profiles)));
    }

    private Component table(List<Profiles.Summary> profiles) {
        ProfileParts parts = new ProfileParts(visit);
        return new Table<Profiles.Summary>()
                .column(
                        "Profile",
                        row -> twoLines(
                                link(
                                        visit.links().profile(row.newest().profile()),
                                        "row-link",
                                        text(row.newest().definition().name())),
                                "Revision " + row.newest().number() + " · priority "
                                        + row.newest().definition().priority()))
                .column("Applies to", row -> twoLines(text(row.appliesTo()), Amounts.matching(row.matching())))
                .column(
                        "Settings",
                        row -> box(
                                "two-lines",
                                row.newest().definition().settings().entrySet().stream()
                                        .map(setting ->
                                                text(visit.useCases().drivers().describe(Map.ofEntries(setting))))
                                        .toList()))
                .column("State", row -> box("two-lines", ProfileParts.state(row).badge(), parts.carriers(row)))
                .stacking(profiles);
    }

    private Component export() {
        return Download.ofBytes(
                "Export as YAML",
                "profiles-" + visit.tenantId() + ".yaml",
                "application/yaml",
                () -> visit.useCases()
                        .profileFiles()
                        .export(visit.actor(), visit.tenantId())
                        .getBytes(UTF_8));
    }
}
