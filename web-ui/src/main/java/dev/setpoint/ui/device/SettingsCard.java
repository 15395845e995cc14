package dev.setpoint.ui.device;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.toned;
import static dev.setpoint.ui.kit.Parts.twoLines;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.rollout.Provenance;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.bulk.BulkDialogs;
import dev.setpoint.ui.drift.Repairs;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Labels;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Desired beside reported, with the evidence and what can be done about a difference. */
record SettingsCard(Visit visit, Runnable changed) {
    Component of(AssessedDevice assessed) {
        if (assessed.settings().isEmpty()) {
            return nothing();
        }
        DeviceDriver driver = visit.useCases().drivers().of(assessed.device().model());
        DeviceFilter only = DeviceFilter.only(assessed.device().id());
        Map<SettingKey, List<Provenance.Source>> sources =
                visit.useCases().provenance().of(visit.actor(), assessed.device());
        boolean changeable = visit.may(Role.OPERATOR) && !assessed.device().isRetired();
        boolean overridden = changeable && assessed.device().twin().layers().anyMatch(layer -> layer.origin() == null);
        Component clear = Buttons.plain(
                "Clear overrides",
                () -> BulkDialogs.forDevice(visit, assessed.device()).clearOverrides());
        boolean repairable = changeable && assessed.settings().stream().anyMatch(SettingStatus::isRepairable);
        Component reapply = Buttons.primary("Re-apply", () -> {
            new Repairs(visit).reapply(only);
            changed.run();
        });
        Map<Boolean, List<SettingStatus>> known = assessed.settings().stream()
                .collect(partitioningBy(status ->
                        status.desired() != null || (status.reported() != null && !isEmptySlot(status, driver))));
        List<String> others = requireNonNull(known.get(false)).stream()
                .filter(status -> groupOf(status, driver).isEmpty())
                .map(status -> visit.useCases().drivers().label(status.key()))
                .toList();
        Div card = card(
                cardHeader("Settings", overridden ? clear : nothing(), repairable ? reapply : nothing()),
                new Table<SettingStatus>()
                        .column(
                                "Setting",
                                status -> text(
                                        "strong", visit.useCases().drivers().label(status.key())))
                        .column(
                                "Desired",
                                status -> new DesiredCell(visit, driver, status.key())
                                        .of(sources.getOrDefault(status.key(), List.of())))
                        .column("Reported", status -> reported(status, driver))
                        .column("State", status -> state(status, only))
                        .of(requireNonNull(known.get(true))),
                others.isEmpty()
                        ? nothing()
                        : box("card-footer", muted("Neither set nor known: " + String.join(", ", others))));
        card.addClassName("settings");
        return card;
    }

    /** A tracker has ten slots, and most are empty. */
    private static boolean isEmptySlot(SettingStatus status, DeviceDriver driver) {
        return !groupOf(status, driver).isEmpty() && SettingValue.ofMode("off").equals(status.reported());
    }

    private static String groupOf(SettingStatus status, DeviceDriver driver) {
        return driver.setting(status.key()).map(SettingSpec::group).orElse("");
    }

    private Component reported(SettingStatus status, DeviceDriver driver) {
        SettingValue value = status.reported();
        if (value == null) {
            return muted("not known");
        }
        String age = Optional.ofNullable(status.reportedAt())
                .map(visit.times()::relative)
                .orElse("");
        Label evidence = Labels.of(status.evidence());
        String words = driver.describe(status.key(), value);
        Div cell = twoLines(
                status.state() == SyncState.DRIFTED ? toned(Tone.DRIFT, words) : text(words),
                status.evidence() == Evidence.NONE
                        ? "Last known " + age + ", now in doubt"
                        : evidence.word() + " " + age);
        cell.setTitle(evidence.meaning());
        return cell;
    }

    private Component state(SettingStatus status, DeviceFilter only) {
        Div cell = twoLines(Labels.of(status.state()).badge(), status.desired() == null ? "" : status.reason());
        if (status.state() == SyncState.DRIFTED && visit.may(Role.OPERATOR)) {
            cell.add(Buttons.about(status.driftGroup(), Buttons.plain("Accept the device's value", () -> {
                // The group names the value on show, so one that has changed since is not accepted unseen.
                new Repairs(visit)
                        .accept(
                                only.and(new Criterion.InDriftGroup(
                                        status.driftGroup().orElseThrow())),
                                status.key());
                changed.run();
            })));
        }
        return cell;
    }
}
