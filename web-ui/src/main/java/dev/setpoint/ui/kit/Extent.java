package dev.setpoint.ui.kit;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.ui.wording.Amounts;

/** How much of a long list a page shows, and the button that shows more. */
public final class Extent {
    private final Runnable redraw;
    private int rows;

    public Extent(int rows, Runnable redraw) {
        this.rows = rows;
        this.redraw = redraw;
    }

    public Window window() {
        return Window.first(rows);
    }

    public Component footer(Page<?> page) {
        if (page.items().size() >= page.total()) {
            return nothing();
        }
        return box(
                "card-footer",
                muted("The first " + Amounts.number(page.items().size()) + " of " + Amounts.number(page.total())),
                rows < Window.MAX_LIMIT ? Buttons.quiet("Show more", this::extend) : nothing());
    }

    private void extend() {
        rows = Math.min(rows * 3, Window.MAX_LIMIT);
        redraw.run();
    }
}
