package dev.setpoint.ui.profile;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.domain.profile.Revision;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.ui.configure.RolloutDialog;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** One profile: what it says now, what is in force, and who changed what. */
public final class ProfilePage extends TenantPage {
    private final UUID id;
    private final LiveRegion content = new LiveRegion();
    private String name = "";

    public ProfilePage(Visit visit, Address address) {
        super(visit);
        id = address.idOf("profile");
        add(content);
    }

    @Override
    protected String title() {
        return name;
    }

    @Override
    protected void refresh() {
        Profiles.Summary profile = read();
        name = profile.newest().definition().name();
        content.show(
                header(profile),
                standing(profile),
                definition(profile),
                card(
                        "Revisions",
                        box(
                                "rows",
                                profiles().history(visit.actor(), visit.tenantId(), id).stream()
                                        .map(step -> revision(step, profile))
                                        .toList())));
    }

    private Component header(Profiles.Summary profile) {
        Revision newest = profile.newest();
        List<Component> actions = new ArrayList<>();
        if (visit.may(Role.OPERATOR)) {
            boolean inUse = profile.inForce() != null || profile.carrying() > 0;
            actions.add(
                    inUse
                            ? Buttons.danger("Withdraw", this::withdraw)
                            : profile.underWay() == null ? Buttons.danger("Delete", this::delete) : nothing());
            actions.add(Buttons.plain("Edit", () -> ProfileDialog.edit(visit, read().newest(), this::refresh)));
            actions.add(
                    canRollOut(newest, profile)
                            ? Buttons.primary("Roll out revision " + newest.number(), () -> rollOut(newest))
                            : nothing());
        }
        return pageHeader(
                name,
                ProfileParts.state(profile),
                "Revision " + newest.number() + " by " + newest.author() + ", "
                        + visit.times().at(newest.at()),
                actions);
    }

    private Component standing(Profiles.Summary profile) {
        Rollout underWay = profile.underWay();
        if (underWay != null) {
            return callout(
                    Labels.of(underWay.state()).tone(),
                    "The rollout \"" + underWay.name() + "\" is not over.",
                    link(visit.links().rollout(underWay.id()), "See its progress"));
        }
        Integer inForce = profile.inForce();
        if (inForce == null) {
            return callout(Tone.NEUTRAL, "No device gets this profile until you roll it out.");
        }
        return inForce == profile.newest().number()
                ? nothing()
                : callout(
                        Tone.CAUTION,
                        "Devices get revision " + inForce + ". What is shown here reaches them when you roll it out.");
    }

    private Component definition(Profiles.Summary profile) {
        Definition definition = profile.newest().definition();
        Drivers drivers = visit.useCases().drivers();
        return box(
                "card",
                box(
                        "card-body",
                        box(
                                "facts",
                                fact("Applies to", profile.appliesTo()),
                                fact("Matches now", Words.count(profile.matching(), "device")),
                                fact("Its values are", new ProfileParts(visit).carriers(profile)),
                                fact("Priority", String.valueOf(definition.priority())),
                                fact("On drift", definition.drift().inWords()))),
                box(
                        "rows",
                        box(
                                "card-body ruled",
                                box(
                                        "facts",
                                        definition.settings().entrySet().stream()
                                                .map(setting -> fact(
                                                        drivers.label(setting.getKey()),
                                                        text(
                                                                "strong",
                                                                drivers.describe(
                                                                        setting.getKey(), setting.getValue()))))
                                                .toList()))));
    }

    private Component revision(Profiles.Step step, Profiles.Summary profile) {
        Revision revision = step.revision();
        boolean offered = revision.number() != profile.newest().number() && canRollOut(revision, profile);
        return box(
                "revision",
                twoLines(
                        box(
                                "title-line",
                                text("strong", "Revision " + revision.number()),
                                Objects.equals(profile.inForce(), revision.number())
                                        ? new Label("In force", Tone.GOOD).badge()
                                        : nothing()),
                        revision.author() + ", " + visit.times().at(revision.at())),
                box(
                        "stack",
                        revision.comment().isEmpty() ? nothing() : text("comment", revision.comment()),
                        ProfileParts.differences(step.differences())),
                offered
                        ? Buttons.about(revision.number(), Buttons.quiet("Roll out", () -> rollOut(revision)))
                        : nothing());
    }

    /** The revision that devices are getting already is not offered again. */
    private boolean canRollOut(Revision revision, Profiles.Summary profile) {
        Rollout underWay = profile.underWay();
        boolean current = underWay == null
                ? Objects.equals(profile.inForce(), revision.number())
                : underWay.change() instanceof Change.Apply apply
                        && apply.intent().origin().revision() == revision.number();
        return !current
                && visit.mayMake(new Change.Configure(revision.definition().settings()));
    }

    private void rollOut(Revision revision) {
        RolloutDialog.open(
                visit,
                "Roll out " + revision.definition().name() + ", revision " + revision.number(),
                profiles().rolloutOf(visit.actor(), visit.tenantId(), id, revision.number()));
    }

    private void withdraw() {
        RolloutDialog.open(
                visit,
                "Withdraw " + name + " from its devices",
                profiles().withdrawalOf(visit.actor(), visit.tenantId(), id));
    }

    private void delete() {
        FormDialog.confirm(
                "Delete " + name + "?",
                "Its revisions are deleted for good. No device has its values, so none changes.",
                "Delete profile",
                () -> {
                    profiles().delete(visit.actor(), visit.tenantId(), id);
                    visit.go(visit.links().profiles());
                });
    }

    private Profiles.Summary read() {
        return profiles().get(visit.actor(), visit.tenantId(), id);
    }

    private Profiles profiles() {
        return visit.useCases().profiles();
    }
}
