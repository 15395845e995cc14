package dev.setpoint.ui.kit;

import static dev.setpoint.ui.kit.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.stream.Collectors;

/** A bar that shows how a whole divides. */
public final class Meter {
    public record Share(Label label, long count) {}

    private Meter() {}

    public static Component of(List<Share> shares) {
        Div bar = box("meter", shares.stream().map(Meter::segment).toList());
        bar.getElement()
                .setAttribute("role", "img")
                .setAttribute("aria-label", inWords(shares).isEmpty() ? "None yet" : inWords(shares));
        return bar;
    }

    private static Div segment(Share share) {
        Div segment = box(share.count() == 0 ? "nothing" : share.label().tone().className());
        segment.getStyle().set("flex-grow", Long.toString(share.count()));
        segment.setTitle(inWords(List.of(share)));
        return segment;
    }

    private static String inWords(List<Share> shares) {
        return shares.stream()
                .filter(share -> share.count() > 0)
                .map(share -> share.label().word() + ": " + share.count())
                .collect(Collectors.joining(", "));
    }
}
