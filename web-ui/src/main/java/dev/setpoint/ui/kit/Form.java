package dev.setpoint.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.details.Details;
import dev.setpoint.domain.common.Problem;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Shows a use case's refusal at the field that it names. What was typed stays as it is. */
public final class Form {
    private final Map<String, HasValidation> fields = new LinkedHashMap<>();
    private final LiveRegion refusal = new LiveRegion();

    /** Registers a field under its path in the request, in place of any that had that path. */
    public <F extends Component & HasValidation & HasValue<?, ?>> F field(String path, F field) {
        field.setManualValidation(true);
        field.addValueChangeListener(change -> field.setInvalid(false));
        fields.put(path, field);
        return field;
    }

    /** Returns where a refusal appears that names no field on the page. */
    public Component refusal() {
        return refusal;
    }

    public void attempt(Runnable action) {
        refusal.show();
        fields.values().forEach(field -> field.setInvalid(false));
        try {
            action.run();
        } catch (Problem problem) {
            problem.field()
                    .flatMap(this::shownField)
                    .ifPresentOrElse(field -> mark(field, problem), () -> announce(problem));
        }
    }

    /** Finds the field with this path, or the one that holds it, as "tags" holds "tags.site". */
    private Optional<HasValidation> shownField(String path) {
        HasValidation field = fields.get(path);
        if (field instanceof Component component && component.isAttached() && isShown(component)) {
            return Optional.of(field);
        }
        int dot = path.lastIndexOf('.');
        return dot < 0 ? Optional.empty() : shownField(path.substring(0, dot));
    }

    /** A field in a closed section is not seen, so its refusal is announced instead. */
    private static boolean isShown(Component component) {
        return component.isVisible()
                && !(component instanceof Details section && !section.isOpened())
                && component.getParent().map(Form::isShown).orElse(true);
    }

    private static void mark(HasValidation field, Problem problem) {
        field.setErrorMessage(problem.explanation());
        field.setInvalid(true);
        if (field instanceof Focusable<?> focusable) {
            focusable.focus();
        }
    }

    private void announce(Problem problem) {
        Component callout = Parts.callout(Tone.BAD, problem.explanation());
        callout.getElement().setAttribute("role", "alert");
        refusal.show(callout);
        callout.scrollIntoView();
    }
}
