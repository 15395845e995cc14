package dev.setpoint.ui.fleet;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.renderer.LitRenderer;
import dev.setpoint.domain.network.DeviceId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The devices picked in a lazy grid: some by id, or all that the list holds, however many are loaded. */
final class Selection {
    private final Set<DeviceId> picked = new HashSet<>();
    private final Checkbox everything = new Checkbox();
    private final Supplier<List<DeviceId>> listed;
    private final Runnable changed;

    /** The supplier is asked for every listed id only when one device is taken out of all. */
    Selection(Supplier<List<DeviceId>> listed, Runnable changed) {
        this.listed = listed;
        this.changed = changed;
        everything.setAriaLabel("Select all");
        everything.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                setAll(change.getValue());
            }
        });
    }

    <T> void addColumnTo(Grid<T> grid, Function<T, DeviceId> id) {
        // The grid answers Space on a cell with a made-up click, which the checkbox itself ignores.
        LitRenderer<T> checkbox = LitRenderer.<T>of("""
                        <vaadin-checkbox .checked=${live(item.picked)} .accessibleName=${'Select ' + item.id} \
                        @change=${toggle} @click=${click => click.isTrusted || click.target !== click.currentTarget || toggle()}></vaadin-checkbox>""")
                .withProperty("picked", row -> contains(id.apply(row)))
                .withProperty("id", row -> id.apply(row).value())
                .withFunction("toggle", row -> toggle(id.apply(row)));
        grid.addColumn(checkbox).setHeader(everything).setWidth("44px").setFlexGrow(0);
        grid.setPartNameGenerator(row -> contains(id.apply(row)) ? "picked" : null);
    }

    boolean isAll() {
        return everything.getValue();
    }

    /** Returns the devices picked one by one; none while {@link #isAll()}. */
    Set<DeviceId> picked() {
        return Set.copyOf(picked);
    }

    long size(long listedCount) {
        return isAll() ? listedCount : picked.size();
    }

    void setAll(boolean all) {
        picked.clear();
        everything.setValue(all);
        announce();
    }

    private boolean contains(DeviceId id) {
        return isAll() || picked.contains(id);
    }

    private void toggle(DeviceId id) {
        if (isAll()) {
            picked.addAll(listed.get());
            picked.remove(id);
            everything.setValue(false);
        } else if (!picked.remove(id)) {
            picked.add(id);
        }
        announce();
    }

    private void announce() {
        everything.setIndeterminate(!picked.isEmpty());
        changed.run();
    }
}
