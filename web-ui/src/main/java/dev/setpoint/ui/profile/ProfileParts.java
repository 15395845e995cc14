package dev.setpoint.ui.profile;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.text;
import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.profile.Difference;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Labels;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the pages of profiles show alike. */
record ProfileParts(Visit visit) {
    static Label state(Profiles.Summary profile) {
        Rollout underWay = profile.underWay();
        if (underWay != null) {
            Label state = Labels.of(underWay.state());
            return new Label("Rollout " + state.word().toLowerCase(Locale.ROOT), state.tone());
        }
        Integer inForce = profile.inForce();
        if (inForce == null) {
            return new Label("Not in force", Tone.NEUTRAL, "No device gets it until it is rolled out");
        }
        return inForce == profile.newest().number()
                ? new Label("In force", Tone.GOOD, "Devices that come to match get it by themselves")
                : new Label("Changes not rolled out", Tone.CAUTION, "Revision " + inForce + " is in force");
    }

    static Component differences(List<Difference> differences) {
        return box(
                "differences",
                differences.stream()
                        .flatMap(difference -> Stream.of(muted(difference.subject()), change(difference)))
                        .toList());
    }

    Component carriers(Profiles.Summary profile) {
        String devices = visit.links()
                .devices(DeviceQuery.of(
                        DeviceQuery.Facet.PROFILE, profile.newest().profile().toString()));
        return profile.carrying() == 0
                ? muted("on no device")
                : link(devices, "small", text("on " + Words.count(profile.carrying(), "device")));
    }

    private static Component change(Difference difference) {
        String before = difference.before();
        return before == null
                ? text(requireNonNullElse(difference.after(), ""))
                : tag(
                        "span",
                        tag("del", text(before)),
                        text(" → " + requireNonNullElse(difference.after(), "no longer set")));
    }
}
