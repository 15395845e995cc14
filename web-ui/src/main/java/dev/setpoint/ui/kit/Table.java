package dev.setpoint.ui.kit;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.tag;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** A plain table, for lists that are short enough to draw whole. */
public final class Table<T> {
    private record Column<T>(String heading, Function<T, Component> cell) {
        /** It knows its heading, for a table that is too wide for a phone. */
        Component cellOf(T row) {
            HtmlContainer content = tag("td", cell.apply(row));
            content.getElement().setAttribute("data-heading", heading);
            return content;
        }
    }

    private final List<Column<T>> columns = new ArrayList<>();

    public Table<T> column(String heading, Function<T, Component> cell) {
        columns.add(new Column<>(heading, cell));
        return this;
    }

    public Table<T> text(String heading, Function<T, String> cell) {
        return column(heading, row -> new Text(cell.apply(row)));
    }

    /** Draws a table whose cells stand one below another on a narrow screen. */
    public Component stacking(Collection<? extends T> rows) {
        return box("stacking", of(rows));
    }

    public Component of(Collection<? extends T> rows) {
        HtmlContainer headings = tag("tr");
        columns.forEach(column -> headings.add(
                tag("th", column.heading().isEmpty() ? Parts.text("unseen", "Actions") : new Text(column.heading()))));
        HtmlContainer body = tag("tbody");
        for (T row : rows) {
            HtmlContainer cells = tag("tr");
            columns.forEach(column -> cells.add(column.cellOf(row)));
            body.add(cells);
        }
        return box("table", tag("table", tag("thead", headings), body));
    }
}
