package dev.setpoint.ui.editor;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Tags;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a lasting description of devices, and counts those that match it as it is entered. */
public final class SelectorEditor extends Div {
    private static final String TAGS = "selector.tags";
    private static final String FIRMWARE = "selector.firmware";
    private static final String ANY_MODEL = "";

    private final Visit visit;
    private final Supplier<Set<TenantId>> tenants;
    private final Set<DeviceId> listed;
    private final MultiSelectComboBox<String> tags;
    private final Select<String> model;
    private final TextField since;
    private final TextField before;
    private final Select<Optional<UUID>> connection;
    private final Checkbox onlyListed;
    private final LiveRegion matches = new LiveRegion();

    private SelectorEditor(Visit visit, Form form, Selector start, Supplier<Set<TenantId>> tenants) {
        this.visit = visit;
        this.tenants = tenants;
        listed = start.devices();
        tags = form.field(TAGS, tagField(visit, start));
        model = form.field("model", modelField(visit, start));
        Optional<Versions> range = Optional.ofNullable(start.firmware());
        since = form.field(
                FIRMWARE,
                versionField("Firmware from", range.map(Versions::since).filter(first -> !first.equals(Version.ANY))));
        before = form.field(FIRMWARE + ".before", versionField("Firmware below", range.map(Versions::before)));
        connection = form.field("selector.connection", connectionField(visit, start));
        onlyListed = new Checkbox("Only the " + Words.count(listed.size(), "device") + " listed by id", true);
        onlyListed.setVisible(!listed.isEmpty());

        Stream.<HasValue<?, ?>>of(tags, model, since, before, connection, onlyListed)
                .forEach(field -> field.addValueChangeListener(change -> recount()));
        matches.getElement().setAttribute("role", "status");
        addClassName("selector-editor");
        add(tags, box("field-row", model, connection, since, before), onlyListed, matches);
        recount();
    }

    public static SelectorEditor inTenant(Visit visit, Form form, Selector start) {
        return new SelectorEditor(visit, form, start, () -> Set.of(visit.tenantId()));
    }

    /** Leaves out the connection, since each belongs to one tenant. */
    public static SelectorEditor across(Visit visit, Form form, Supplier<Set<TenantId>> tenants) {
        SelectorEditor editor = new SelectorEditor(visit, form, Selector.ALL, tenants);
        editor.connection.setVisible(false);
        return editor;
    }

    public Selector read() {
        return new Selector(
                onlyListed.getValue() ? listed : Set.of(),
                Tags.parse(TAGS, String.join("\n", tags.getValue())),
                model().orElse(null),
                firmware(),
                connection.getValue().orElse(null));
    }

    /** Returns the one model that the devices must be of, if one is chosen. */
    public Optional<String> model() {
        return Fields.given(model.getValue());
    }

    public void onModelChange(Runnable listener) {
        model.addValueChangeListener(change -> listener.run());
    }

    public void recount() {
        // A version means something else on each model.
        since.setVisible(model().isPresent());
        before.setVisible(model().isPresent());
        try {
            Selector selector = read();
            long count = tenants.get().stream()
                    .mapToLong(tenant -> visit.useCases().fleet().count(visit.actor(), tenant, selector.toFilter()))
                    .sum();
            String remark = selector.equals(Selector.ALL) ? " Nothing narrows it, so that is every device." : "";
            matches.show(callout(count == 0 ? Tone.CAUTION : Tone.NEUTRAL, Amounts.matching(count) + " now." + remark));
        } catch (Problem problem) {
            matches.show(callout(Tone.CAUTION, problem.explanation()));
        }
    }

    private @Nullable Versions firmware() {
        if (model().isEmpty()) {
            return null;
        }
        Version first = Fields.version(FIRMWARE, since);
        Version limit = Fields.version(FIRMWARE + ".before", before);
        return first == null && limit == null ? null : new Versions(requireNonNullElse(first, Version.ANY), limit);
    }

    private static MultiSelectComboBox<String> tagField(Visit visit, Selector start) {
        Set<String> known = new TreeSet<>(Tags.inWords(start.tags()));
        visit.useCases()
                .fleet()
                .filterChoices(visit.actor(), visit.tenantId())
                .tags()
                .forEach(tag -> known.add(Tags.inWords(tag.key(), tag.value())));
        MultiSelectComboBox<String> field = new MultiSelectComboBox<>("With all of these tags");
        var items = field.setItems(known);
        field.setValue(Tags.inWords(start.tags()));
        field.setHelperText("Pick them, or type a new one like site: north");
        field.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        field.addCustomValueSetListener(typed -> {
            items.addItem(typed.getDetail());
            field.select(typed.getDetail());
        });
        return field;
    }

    private static Select<String> modelField(Visit visit, Selector start) {
        List<String> models = Stream.concat(
                        Stream.of(ANY_MODEL),
                        visit.useCases().drivers().all().stream().map(DeviceDriver::model))
                .toList();
        Select<String> field = Fields.choice("Model", models, name -> name.equals(ANY_MODEL) ? "Any model" : name);
        field.setValue(requireNonNullElse(start.model(), ANY_MODEL));
        return field;
    }

    private static TextField versionField(String label, Optional<Version> start) {
        TextField field = Fields.text(label, start.map(Version::toString).orElse(""), "");
        field.setPlaceholder("Any");
        return field;
    }

    private static Select<Optional<UUID>> connectionField(Visit visit, Selector start) {
        Map<Optional<UUID>, String> names = new LinkedHashMap<>(Map.of(Optional.empty(), "Any connection"));
        visit.connections().forEach(each -> names.put(Optional.of(each.id()), each.name()));
        Optional<UUID> chosen = Optional.ofNullable(start.connection());
        // Dropping a connection that is gone would widen the selector unseen.
        names.putIfAbsent(chosen, "A removed connection");
        Select<Optional<UUID>> field =
                Fields.choice("Connection", List.copyOf(names.keySet()), id -> names.getOrDefault(id, ""));
        field.setValue(chosen);
        return field;
    }
}
