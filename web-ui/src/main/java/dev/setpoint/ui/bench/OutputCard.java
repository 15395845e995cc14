package dev.setpoint.ui.bench;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.mono;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextArea;
import dev.setpoint.domain.bench.Workbench;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import java.util.ArrayList;
import java.util.List;

/** Takes what a device printed: it shows what was understood, and saves that on request. */
final class OutputCard extends Div {
    private final Visit visit;
    private final Device device;
    private final Runnable saved;
    private final Form form = new Form();
    private final TextArea pasted = form.field("text", new TextArea("Terminal output"));
    private final Div result = box("stack");

    OutputCard(Visit visit, Device device, Runnable saved) {
        this.visit = visit;
        this.device = device;
        this.saved = saved;
        pasted.setHelperText(
                "Its answers to the script, or its listing of its settings or log. It counts as of now. Keys and passwords in it are discarded.");
        pasted.setMaxLength(Workbench.MAX_CHARACTERS);
        pasted.setAutocomplete(Autocomplete.OFF);
        // Some browsers send what they spell-check to a server.
        pasted.getElement().setAttribute("spellcheck", "false");
        addClassNames("card", "bench");
        add(
                cardHeader("2. Paste what it prints"),
                box(
                        "card-body",
                        form.refusal(),
                        pasted,
                        box("actions", Buttons.primary("Read", () -> form.attempt(this::read))),
                        result));
    }

    private void read() {
        result.removeAll();
        String text = pasted.getValue();
        Console.Transcript transcript =
                visit.useCases().workbench().read(visit.actor(), visit.tenantId(), device.id(), text);
        List<Component> facts = facts(transcript);
        result.add(
                facts.isEmpty()
                        ? callout(Tone.CAUTION, "Nothing in this text is a setting, a version or a log record.")
                        : box("facts", facts));
        if (!facts.isEmpty()) {
            result.add(box("actions", Buttons.primary("Save as evidence", () -> form.attempt(() -> save(text)))));
        }
        if (transcript.secrets() > 0) {
            result.add(note("Discarded: " + Words.count(transcript.secrets(), "line") + " with a key or a password."));
        }
        transcript.assumptions().forEach(assumption -> result.add(note(assumption)));
        if (!transcript.unread().isEmpty()) {
            result.add(new Table<Console.Unread>()
                    .text("Line", line -> String.valueOf(line.line()))
                    .column("Not read", line -> mono(line.text()))
                    .text("Why", Console.Unread::why)
                    .of(transcript.unread()));
        }
    }

    private List<Component> facts(Console.Transcript transcript) {
        Drivers drivers = visit.useCases().drivers();
        List<Component> facts = new ArrayList<>();
        transcript
                .all(Finding.Runs.class)
                .forEach(runs -> facts.add(fact("Firmware", runs.version().toString())));
        transcript
                .all(Finding.Holds.class)
                .forEach(holds ->
                        facts.add(fact(drivers.label(holds.key()), drivers.describe(holds.key(), holds.value()))));
        transcript
                .all(Finding.Unclear.class)
                .forEach(unclear -> facts.add(fact(drivers.label(unclear.key()), "in doubt")));
        int records = transcript.all(Finding.Logged.class).size();
        if (records > 0) {
            facts.add(fact("Log", Words.count(records, "record")));
        }
        return facts;
    }

    private void save(String text) {
        visit.useCases().workbench().accept(visit.actor(), visit.tenantId(), device.id(), text, null);
        pasted.clear();
        result.removeAll();
        result.add(callout(
                Tone.GOOD, "Saved as verified evidence.", link(visit.links().device(device.id()), "See the device")));
        saved.run();
    }
}
