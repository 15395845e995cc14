package dev.setpoint.ui.payload;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.mono;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.driver.Direction;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.ui.device.DeviceFields;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import java.util.List;
import java.util.stream.Stream;

/** Explains any uplink or downlink, field by field. What is entered stands in the address, to be shared. */
public final class PayloadPage extends TenantPage {
    private final Form form = new Form();
    private final Select<String> model;
    private final Select<Direction> direction =
            Fields.choice("Direction", List.of(Direction.values()), each -> Amounts.capitalised(Codes.of(each)));
    private final TextField port;
    private final TextField bytes;
    private final LiveRegion result = new LiveRegion();

    public PayloadPage(Visit visit, Address address) {
        super(visit);
        model = DeviceFields.model(visit);
        address.parameter("model")
                .ifPresent(name ->
                        model.setValue(visit.useCases().drivers().of(name).model()));
        address.code("direction", Direction.class).ifPresent(direction::setValue);
        port = form.field(
                "port",
                Fields.text("FPort", address.parameter("port").orElse(String.valueOf(Direction.USUAL_PORT)), ""));
        bytes = form.field(
                "payload", Fields.text("Payload", address.parameter("payload").orElse(""), "Hex or base64"));
        Stream.of(port, bytes).forEach(field -> field.setValueChangeMode(ValueChangeMode.LAZY));
        Stream.<HasValue<?, ?>>of(model, direction, port, bytes)
                .forEach(field -> field.addValueChangeListener(change -> explain()));
        add(
                pageHeader(title(), "What the bytes of an uplink or a downlink mean on a model."),
                box("card", box("card-body", box("payload-form", model, direction, port, bytes))),
                result);
        explain();
    }

    @Override
    protected String title() {
        return "Payloads";
    }

    @Override
    protected void refresh() {
        // Nothing here changes by itself.
    }

    private void explain() {
        result.show(box(
                "card",
                empty(
                        "Paste a payload",
                        "Copy it from a network server's console, or choose Explain beside a device's bytes.")));
        form.attempt(() -> Fields.given(bytes.getValue()).ifPresent(typed -> {
            Payload payload = Payload.parse(
                    "payload",
                    port.getValue().strip().matches("\\d{1,3}")
                            ? Integer.parseInt(port.getValue().strip())
                            : -1,
                    typed);
            result.show(draw(direction
                    .getValue()
                    .explain(
                            visit.useCases().drivers().of(model.getValue()),
                            payload,
                            visit.times().now())));
            if (isAttached()) {
                visit.showAddress(visit.links().payload(model.getValue(), direction.getValue(), payload));
            }
        }));
    }

    private static Component draw(Explanation explanation) {
        Tone tone = explanation.understood() ? Tone.CAUTION : Tone.BAD;
        return card(
                explanation.summary(),
                explanation.remarks().isEmpty()
                        ? nothing()
                        : box(
                                "card-body",
                                explanation.remarks().stream()
                                        .map(remark -> callout(tone, remark))
                                        .toList()),
                new Table<Explanation.Part>()
                        .text("Bytes", Explanation.Part::offsets)
                        .column("Hex", part -> mono(part.hex()))
                        .text("Field", Explanation.Part::name)
                        .column("Meaning", part -> text("strong", part.meaning()))
                        .of(explanation.parts()));
    }
}
