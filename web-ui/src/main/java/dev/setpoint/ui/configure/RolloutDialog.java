package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.Preview;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Form;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows what a change would do to some devices, takes its plan, and starts the rollout. */
public final class RolloutDialog {
    /** The first step, in which the change is entered. */
    interface Entry {
        Component component();

        Change read();
    }

    private final Visit visit;
    private final Form form;
    private final Supplier<RolloutRequest> change;
    private final PlanEditor plan;
    private final PreviewPanel panel;
    private final Confirmation confirmation;
    private final PreviewSteps steps;
    private long previewedDevices;
    private PlanForm previewedPlan = PlanForm.AT_ONCE;

    private RolloutDialog(Visit visit, Form form, @Nullable Component entry, Supplier<RolloutRequest> change) {
        this.visit = visit;
        this.form = form;
        this.change = change;
        plan = new PlanEditor(form, visit.times());
        panel = new PreviewPanel(visit.useCases().drivers(), plan);
        confirmation = new Confirmation(form);
        boolean approval = visit.useCases()
                .tenants()
                .preferences(visit.actor(), visit.tenantId())
                .approval();
        steps = new PreviewSteps(
                form,
                entry,
                box("stack", panel, confirmation),
                this::firstPreview,
                approval ? "Ask for approval" : "Start rollout",
                this::start);
        plan.onChange(() -> form.attempt(this::previewPlan));
    }

    /** Opens at the preview, for a change that needs no entering. */
    public static void open(Visit visit, String title, RolloutRequest request) {
        new RolloutDialog(visit, new Form(), null, () -> request).steps.open(title);
    }

    static void open(Visit visit, String title, DeviceFilter devices, Function<Form, Entry> maker) {
        Form form = new Form();
        Entry entry = maker.apply(form);
        new RolloutDialog(visit, form, entry.component(), () -> new RolloutRequest("", devices, entry.read()))
                .steps.open(title);
    }

    /** Lists the drivers of the selected devices' models. */
    static List<DeviceDriver> driversOf(Visit visit, DeviceFilter devices) {
        List<String> models = visit.useCases().fleet().models(visit.actor(), visit.tenantId(), devices);
        if (models.isEmpty()) {
            throw Problem.conflict("No device is selected any more.");
        }
        return models.stream().map(visit.useCases().drivers()::of).toList();
    }

    /** A plan that is refused must not bar the step in which it is mended, so the change is first tried without it. */
    private void firstPreview() {
        Preview plain = preview(change.get());
        plan.suggestFor(plain.devices(), plain.downlinks());
        form.attempt(this::previewPlan);
    }

    private void previewPlan() {
        RolloutRequest request = plan.applyTo(change.get());
        if (!request.plan().equals(previewedPlan)) {
            preview(request);
        }
    }

    private Preview preview(RolloutRequest request) {
        long devices = visit.countDevices(request.devices());
        Preview preview = visit.useCases().rollouts().preview(visit.actor(), visit.tenantId(), request);
        previewedDevices = devices;
        previewedPlan = request.plan();
        panel.show(preview);
        confirmation.askFor(preview.confirmation());
        return preview;
    }

    private void start() {
        RolloutRequest request = plan.applyTo(change.get()).confirmed(confirmation.read());
        if (visit.countDevices(request.devices()) != previewedDevices) {
            preview(request);
            throw Problem.conflict("The devices that match have changed. Check the new preview, then start again.");
        }
        RolloutProgress started = visit.useCases().rollouts().start(visit.actor(), visit.tenantId(), request);
        visit.go(visit.links().rollout(started.rollout().id()));
    }
}
