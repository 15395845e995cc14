package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.chips;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.rollout.Preview;
import dev.setpoint.domain.rollout.Preview.Prospect;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Bytes;
import dev.setpoint.ui.wording.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a rollout would do: to which devices, at what cost, and why some cannot take it. */
final class PreviewPanel extends Div {
    private static final List<Prospect> ORDER =
            List.of(Prospect.CHANGES, Prospect.HOLDS, Prospect.VERSION_FIRST, Prospect.CANNOT);

    private final Drivers drivers;
    private final Checkbox showBytes =
            new Checkbox("Show bytes", change -> setClassName("with-bytes", change.getValue()));

    PreviewPanel(Drivers drivers) {
        this.drivers = drivers;
        addClassNames("preview", "stack");
    }

    void show(Preview preview) {
        removeAll();
        add(box(
                "tiles",
                ORDER.stream()
                        .filter(prospect ->
                                prospect != Prospect.HOLDS || preview.change().action() == null)
                        .map(prospect -> tile(prospect, preview))
                        .toList()));
        add(box("spread", text("effort", effort(preview)), showBytes));
        preview.warnings().forEach(warning -> add(callout(Tone.CAUTION, warning)));
        preview.change()
                .settings()
                .forEach((key, value) ->
                        add(subject(preview, key.value(), drivers.label(key), drivers.describe(key, value))));
        Optional.ofNullable(preview.change().action())
                .ifPresent(action -> add(subject(preview, action.name(), drivers.describe(action), "")));

        if (preview.change().settings().size() > 1 && preview.byProspect().getOrDefault(Prospect.CANNOT, 0L) > 0) {
            add(note("A device that cannot take one setting still gets the others."));
        }
    }

    private static Component subject(Preview preview, String subject, String title, String value) {
        return card(
                box("card-header", box("title-line", new H3(title), text(value))),
                box(
                        "rows",
                        preview.groups().stream()
                                .filter(group -> group.subject().equals(subject))
                                .sorted(Comparator.comparing(group -> ORDER.indexOf(group.prospect())))
                                .map(group -> group(group, preview))
                                .toList()));
    }

    private static String effort(Preview preview) {
        if (preview.downlinks() == 0) {
            return "No downlink is needed.";
        }
        String downlinks = Words.count(preview.downlinks(), "downlink");
        return preview.duration().isZero()
                ? downlinks + ", if none is lost."
                : downlinks + " and about " + Amounts.roughly(preview.duration()) + ", if none is lost.";
    }

    private static Component tile(Prospect prospect, Preview preview) {
        long count = preview.byProspect().getOrDefault(prospect, 0L);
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
        Component summary = tag(
                "summary",
                text("count", Words.count(group.devices(), "device")),
                Labels.of(group.prospect(), preview).badge(),
                box(
                        "two-lines",
                        text(group.reason()),
                        payload == null ? nothing() : text("mono muted bytes", Bytes.inWords(payload))));
        return tag("details", summary, chips(names));
    }
}
