package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.section;
import static dev.setpoint.ui.kit.Parts.text;
import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.rollout.Preview;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.Rollouts.InTenant;
import dev.setpoint.ui.editor.SelectorEditor;
import dev.setpoint.ui.frame.Links;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Labels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lets a platform admin start the same rollout in several tenants. */
public final class AcrossDialog {
    private final Visit visit;
    private final Form form = new Form();
    private final Map<TenantId, String> names = new LinkedHashMap<>();
    private final MultiSelectComboBox<TenantId> tenants = form.field("tenants", new MultiSelectComboBox<>("Tenants"));
    private final SelectorEditor selector;
    private final ChangeEditor change;
    private final PlanEditor plan;
    private final LiveRegion previews = new LiveRegion();
    private final Confirmation confirmation = new Confirmation(form);

    public AcrossDialog(Visit visit) {
        this.visit = visit;
        visit.useCases().tenants().list(visit.actor()).forEach(tenant -> names.put(tenant.id(), tenant.name()));
        tenants.setItems(names.keySet());
        tenants.setItemLabelGenerator(this::nameOf);
        tenants.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        tenants.select(visit.tenantId());
        selector = SelectorEditor.across(visit, form, tenants::getValue);
        tenants.addValueChangeListener(chosen -> selector.recount());
        change = new ChangeEditor(
                visit, form, selector, visit.useCases().drivers().all());
        plan = new PlanEditor(form, visit.times());
        plan.onChange(this::previewPlan);
    }

    public void open() {
        Component entry = box("form", tenants, section("Which devices", selector), section("What to do", change));
        Component previewed = box(
                "stack",
                plan,
                note(
                        "Each tenant gets a rollout of its own, with windows in its own time zone, and its own approval if it asks for one."),
                previews,
                confirmation);
        new PreviewSteps(form, entry, previewed, this::firstPreview, "Start rollouts", this::start)
                .open("Roll out across tenants");
    }

    private RolloutRequest entered() {
        return new RolloutRequest("", selector.read().toFilter(), change.read());
    }

    private void firstPreview() {
        List<Preview> plain = preview(entered());
        plan.suggestFor(
                plain.stream().mapToLong(Preview::devices).sum(),
                plain.stream().mapToLong(Preview::downlinks).sum());
        previewPlan();
    }

    private void previewPlan() {
        form.attempt(() -> preview(plan.applyTo(entered())));
    }

    private List<Preview> preview(RolloutRequest request) {
        List<InTenant<Preview>> results =
                visit.useCases().rollouts().previewAcross(visit.actor(), tenants.getValue(), request);
        previews.show(byTenant(results, AcrossDialog::forecast));
        confirmation.askFor(
                request.change().confirmation(visit.useCases().drivers()).orElse(null));
        return results.stream()
                .flatMap(row -> Optional.ofNullable(row.result()).stream())
                .toList();
    }

    private void start() {
        RolloutRequest request = plan.applyTo(entered()).confirmed(confirmation.read());
        List<InTenant<RolloutProgress>> results =
                visit.useCases().rollouts().startAcross(visit.actor(), tenants.getValue(), request);
        if (results.stream().allMatch(result -> result.result() == null)) {
            throw Problem.conflict("No rollout started. " + refusal(results.get(0)));
        }
        Dialogs.show("Rollouts by tenant", byTenant(results, AcrossDialog::started));
    }

    private <T> Component byTenant(List<InTenant<T>> results, Function<T, Component> shown) {
        return box(
                "card",
                box(
                        "rows",
                        results.stream()
                                .map(row -> box(
                                        "tenant-row",
                                        text("strong", nameOf(row.tenant())),
                                        Optional.ofNullable(row.result())
                                                .map(shown)
                                                .orElseGet(() -> callout(Tone.CAUTION, "Left out. " + refusal(row)))))
                                .toList()));
    }

    private static Component forecast(Preview preview) {
        if (preview.devices() == 0) {
            return muted("No device matches, so it is left out.");
        }
        Div cell = box(
                "stack",
                PreviewPanel.prospects(preview.byProspect(), preview),
                text(PreviewPanel.effort(preview) + " " + PreviewPanel.waves(preview)));
        preview.warnings().forEach(warning -> cell.add(callout(Tone.CAUTION, warning)));
        return cell;
    }

    private static Component started(RolloutProgress progress) {
        Rollout rollout = progress.rollout();
        Anchor link = new Anchor(
                new Links(rollout.tenant()).rollout(rollout.id()),
                Words.count(progress.devices(), "device"),
                AnchorTarget.BLANK);
        return box("title-line", Labels.of(rollout.state()).badge(), link);
    }

    /** A refusal is led by its field's path in the API, which means nothing here. */
    private static String refusal(InTenant<?> result) {
        return requireNonNullElse(result.refusal(), "").replaceFirst("^[\\w.]+: ", "");
    }

    private String nameOf(TenantId tenant) {
        return names.getOrDefault(tenant, tenant.value());
    }
}
