package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.chips;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Preview;
import dev.setpoint.domain.rollout.Preview.Prospect;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Bytes;
import dev.setpoint.ui.wording.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What a rollout would do: to which devices, at what cost, and why some cannot take it. */
final class PreviewPanel extends Div {
    private static final List<Prospect> ORDER = List.of(
            Prospect.CHANGES,
            Prospect.HOLDS,
            Prospect.VERSION_FIRST,
            Prospect.AFTER_UPGRADE,
            Prospect.LEFT_ALONE,
            Prospect.CANNOT);

    private final Drivers drivers;
    private final LiveRegion tiles = new LiveRegion();
    private final LiveRegion effort = new LiveRegion();
    private final LiveRegion details = new LiveRegion();

    /** The plan stands above the cost, so that it stays in place as warnings come and go. */
    PreviewPanel(Drivers drivers, Component plan) {
        this.drivers = drivers;
        Checkbox showBytes =
                new Checkbox("Show the exact commands", change -> setClassName("with-bytes", change.getValue()));
        addClassNames("preview", "stack");
        add(tiles, plan, box("spread", effort, showBytes), details);
    }

    void show(Preview preview) {
        tiles.show(box(
                "tiles",
                ORDER.stream()
                        .filter(prospect -> hasTile(prospect, preview))
                        .map(prospect -> tile(prospect, preview))
                        .toList()));
        effort.show(twoLines(text("effort", effort(preview)), waves(preview)));
        boolean partly = preview.change().settings().size() > 1 && count(Prospect.CANNOT, preview) > 0;
        details.show(
                box(
                        "stack",
                        preview.warnings().stream()
                                .map(warning -> callout(Tone.CAUTION, warning))
                                .toList()),
                box(
                        "stack",
                        preview.groups().stream()
                                .map(Preview.Group::subject)
                                .distinct()
                                .map(subject -> subject(preview, subject))
                                .toList()),
                partly ? note("A device that cannot take one setting still gets the others.") : nothing(),
                preview.byFirmware().size() > 1 ? byFirmware(preview) : nothing());
    }

    static String effort(Preview preview) {
        if (preview.downlinks() == 0) {
            return "No downlink is needed.";
        }
        String downlinks = Words.count(preview.downlinks(), "downlink");
        return preview.duration().isZero()
                ? downlinks + ", if none is lost."
                : downlinks + " and about " + Amounts.roughly(preview.duration()) + ", if none is lost.";
    }

    static String waves(Preview preview) {
        return preview.waves().size() < 2
                ? ""
                : preview.waves().size() + " waves: "
                        + preview.waves().stream().map(Amounts::number).collect(joining(", then ")) + " devices";
    }

    /** Returns a badge with its count for each prospect that some device has. */
    static Component prospects(Map<Prospect, Long> counts, Preview preview) {
        return box(
                "chips",
                ORDER.stream()
                        .filter(prospect -> counts.getOrDefault(prospect, 0L) > 0)
                        .map(prospect -> {
                            Label label = Labels.of(prospect, preview);
                            return new Label(
                                            label.word() + ": " + Amounts.number(counts.getOrDefault(prospect, 0L)),
                                            label.tone())
                                    .badge();
                        })
                        .toList());
    }

    private Component subject(Preview preview, String subject) {
        return card(
                box("card-header", heading(preview.change(), subject)),
                box(
                        "rows",
                        preview.groups().stream()
                                .filter(group -> group.subject().equals(subject))
                                .sorted(Comparator.comparing(group -> ORDER.indexOf(group.prospect())))
                                .map(group -> group(group, preview))
                                .toList()));
    }

    private Component heading(Change change, String subject) {
        if (change instanceof Change.Act act) {
            return new H3(drivers.describe(act.action()));
        }
        if (subject.isEmpty()) {
            return new H3("Other devices");
        }
        SettingKey key = new SettingKey(subject);
        SettingValue value = change.settings().get(key);
        return box(
                "title-line",
                new H3(drivers.label(key)),
                text(value == null ? "no longer set by this profile" : drivers.describe(key, value)));
    }

    private static Component byFirmware(Preview preview) {
        return card(
                box("card-header", new H3("By firmware")),
                box(
                        "rows",
                        preview.byFirmware().stream()
                                .map(row -> box(
                                        "firmware-row",
                                        text("strong", Labels.inWords(row.firmware())),
                                        prospects(row.byProspect(), preview)))
                                .toList()));
    }

    private static boolean hasTile(Prospect prospect, Preview preview) {
        return switch (prospect) {
            case CHANGES, VERSION_FIRST, CANNOT -> true;
            case HOLDS -> preview.change().action() == null;
            case AFTER_UPGRADE, LEFT_ALONE -> count(prospect, preview) > 0;
        };
    }

    private static long count(Prospect prospect, Preview preview) {
        return preview.byProspect().getOrDefault(prospect, 0L);
    }

    private static Component tile(Prospect prospect, Preview preview) {
        long count = count(prospect, preview);
        Label label = Labels.of(prospect, preview);
        Tone tone = count == 0 ? Tone.NEUTRAL : label.tone();
        return box("tile " + tone.className(), text("figure", Amounts.number(count)), text("caption", label.word()));
    }

    private static Component group(Preview.Group group, Preview preview) {
        List<String> names = new ArrayList<>(
                group.examples().stream().map(Preview.Example::name).sorted().toList());
        if (group.devices() > names.size()) {
            names.add("and " + Amounts.number(group.devices() - names.size()) + " more");
        }
        Payload payload = group.payload();
        String firmwares = group.firmwares().stream().map(Labels::inWords).collect(joining(" · "));
        Component summary = tag(
                "summary",
                text("count", Words.count(group.devices(), "device")),
                Labels.of(group.prospect(), preview).badge(),
                box(
                        "two-lines",
                        text(group.reason()),
                        text("muted bytes", firmwares),
                        payload == null ? nothing() : text("mono bytes", Bytes.inWords(payload))));
        return tag("details", summary, chips(names));
    }
}
