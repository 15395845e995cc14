package dev.setpoint.ui.fleet;

import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.FilterChoices;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.DeviceQuery.Facet;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.wording.Amounts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The controls of a {@link DeviceQuery}. */
final class FilterBar extends Div {
    private final Consumer<DeviceQuery> changed;
    private final List<Runnable> clearers = new ArrayList<>();
    private DeviceQuery query;

    FilterBar(Visit visit, DeviceQuery start, Consumer<DeviceQuery> changed) {
        this.query = start;
        this.changed = changed;
        FilterChoices choices = visit.useCases().fleet().filterChoices(visit.actor(), visit.tenantId());
        List<Connection> connections = visit.connections();
        Map<String, String> versions = options(choices.versions(), Version::toString, version -> "Firmware " + version);
        versions.put(DeviceQuery.UNKNOWN_FIRMWARE, "Firmware unknown");

        addClassName("filters");
        add(
                search(),
                tags(choices.tags()),
                choice(Facet.STATE, "state", options(List.of(SyncState.values()), Codes::of, SyncState::label)),
                choice(Facet.FIRMWARE, "firmware", versions),
                choice(Facet.MODEL, "model", options(choices.models(), model -> model, model -> model)),
                choice(
                        Facet.CONNECTION,
                        "connection",
                        options(connections, each -> each.id().toString(), Connection::name)),
                profiles(visit),
                toggle(Facet.SILENT, "Silent"),
                toggle(Facet.LOW_BATTERY, "Low battery"));
    }

    DeviceQuery query() {
        return query;
    }

    void clear() {
        clearers.forEach(Runnable::run);
        set(DeviceQuery.ALL);
    }

    private Component search() {
        TextField search = new TextField();
        search.setAriaLabel("Search");
        search.setPlaceholder("Name, id or tag");
        search.setPrefixComponent(text("icon icon-search", ""));
        search.setClearButtonVisible(true);
        search.setMaxLength(Text.MAX_NAME);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.setValue(query.first(Facet.Q).orElse(""));
        return bind(Facet.Q, search, List::of);
    }

    private Component tags(List<Criterion.Tagged> known) {
        Set<String> all = new LinkedHashSet<>(query.all(Facet.TAG));
        known.forEach(tag -> all.add(DeviceQuery.tag(tag.key(), tag.value())));
        MultiSelectComboBox<String> tags = new MultiSelectComboBox<>();
        tags.setAriaLabel("Tags");
        tags.setPlaceholder("Any tag");
        tags.setItems(all);
        tags.setItemLabelGenerator(tag -> tag.replaceFirst(":", ": "));
        tags.setAutoExpand(MultiSelectComboBox.AutoExpandMode.HORIZONTAL);
        tags.setOverlayWidth("280px");
        tags.setValue(query.all(Facet.TAG));
        return bind(Facet.TAG, tags, chosen -> chosen.stream().sorted().toList());
    }

    private Component profiles(Visit visit) {
        List<Profiles.Summary> profiles = visit.useCases().profiles().list(visit.actor(), visit.tenantId());
        return profiles.isEmpty() && query.all(Facet.PROFILE).isEmpty()
                ? nothing()
                : choice(
                        Facet.PROFILE,
                        "profile",
                        options(
                                profiles,
                                each -> each.newest().profile().toString(),
                                each -> each.newest().definition().name()));
    }

    private Component choice(Facet facet, String noun, Map<String, String> options) {
        String given = query.first(facet).orElse("");
        Map<String, String> all = new LinkedHashMap<>(Map.of("", "Any " + noun));
        all.putAll(options);
        // An address may name what no device has any more. The filter still applies, so it must still show.
        all.putIfAbsent(given, given);
        Select<String> select = new Select<>();
        select.setAriaLabel(Amounts.capitalised(noun));
        select.setItems(all.keySet());
        select.setItemLabelGenerator(code -> all.getOrDefault(code, ""));
        select.setOverlayWidth("220px");
        select.setValue(given);
        clearers.add(() -> select.setValue(""));
        return listen(facet, select, List::of);
    }

    private Component toggle(Facet facet, String label) {
        return bind(
                facet,
                new Checkbox(label, query.first(facet).isPresent()),
                on -> on ? List.of(DeviceQuery.YES) : List.of());
    }

    private <V, F extends Component & HasValue<?, V>> F bind(Facet facet, F field, Function<V, List<String>> values) {
        clearers.add(field::clear);
        return listen(facet, field, values);
    }

    private <V, F extends Component & HasValue<?, V>> F listen(Facet facet, F field, Function<V, List<String>> values) {
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                set(query.with(facet, values.apply(change.getValue())));
            }
        });
        return field;
    }

    private void set(DeviceQuery next) {
        query = next;
        changed.accept(next);
    }

    private static <T> Map<String, String> options(List<T> items, Function<T, String> code, Function<T, String> words) {
        Map<String, String> options = new LinkedHashMap<>();
        items.forEach(item -> options.put(code.apply(item), words.apply(item)));
        return options;
    }
}
