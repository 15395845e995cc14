package dev.setpoint.ui.kit;

import static dev.setpoint.ui.kit.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeButton;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A row of buttons, of which one is pressed. */
public final class Segments {
    private Segments() {}

    public static <T> Component of(List<T> options, T chosen, Function<T, String> words, Consumer<T> choose) {
        return box(
                "segments",
                options.stream()
                        .map(option -> segment(words.apply(option), option.equals(chosen), () -> choose.accept(option)))
                        .toList());
    }

    private static Component segment(String text, boolean pressed, Runnable choose) {
        NativeButton button = new NativeButton(text, click -> choose.run());
        button.getElement().setAttribute("aria-pressed", Boolean.toString(pressed));
        return LiveRegion.keyed(button, List.of(text, pressed));
    }
}
