package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.network.Check;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Tone;
import java.util.List;
import java.util.stream.Stream;

/** Shows what a connection's test found. */
final class Findings {
    private Findings() {}

    static Component of(List<Check> checks) {
        Div findings = box(
                "findings",
                checks.stream()
                        .flatMap(check -> Stream.of(label(check).badge(), text(check.detail())))
                        .toList());
        findings.getElement().setAttribute("role", "status");
        return findings;
    }

    private static Label label(Check check) {
        String subject =
                switch (check.subject()) {
                    case ADDRESS -> "Address";
                    case KEY -> "Key";
                    case APPLICATION -> "Application";
                    case RIGHTS -> "Rights";
                    case CLUSTER -> "Cluster";
                    case EVENTS -> "Events";
                };
        return switch (check.result()) {
            case OK -> new Label(subject + " OK", Tone.GOOD);
            case WARNING -> new Label(subject + " limited", Tone.CAUTION);
            case FAILED -> new Label(subject + " failed", Tone.BAD);
        };
    }
}
