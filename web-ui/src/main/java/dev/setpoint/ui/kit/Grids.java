package dev.setpoint.ui.kit;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.renderer.LitRenderer;
import dev.setpoint.domain.common.Window;
import java.util.function.Function;

/** Lazy grids. Their cells are templates with bound values, which are text and are updated in place. */
public final class Grids {
    private Grids() {}

    public static <T> Grid<T> create() {
        Grid<T> grid = new Grid<>();
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        return grid;
    }

    public static Window window(Query<?, ?> query) {
        return new Window(query.getOffset(), Math.max(1, Math.min(query.getLimit(), Window.MAX_LIMIT)));
    }

    public static <T> LitRenderer<T> link(Function<T, String> href, Function<T, String> text) {
        return LitRenderer.<T>of("<a class='row-link' href=${item.href} title=${item.text}>${item.text}</a>")
                .withProperty("href", href::apply)
                .withProperty("text", text::apply);
    }

    public static <T> LitRenderer<T> text(String classNames, Function<T, String> text) {
        return LitRenderer.<T>of("<span class=${item.look} title=${item.text}>${item.text}</span>")
                .withProperty("look", row -> classNames)
                .withProperty("text", text::apply);
    }

    public static <T> LitRenderer<T> badge(Function<T, Label> label) {
        return LitRenderer.<T>of("<span class='badge ${item.tone}' title=${item.meaning}>${item.word}</span>")
                .withProperty("tone", row -> label.apply(row).tone().className())
                .withProperty("meaning", row -> label.apply(row).meaning())
                .withProperty("word", row -> label.apply(row).word());
    }
}
