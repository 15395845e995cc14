package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.setup.BrokerForm;
import dev.setpoint.domain.setup.ConnectionForm;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The form of a connection. Its words follow the kind of server. */
final class ConnectionFields {
    private static final String LIMIT = "dailyDownlinkLimit";
    private static final String PER_MINUTE = "downlinksPerMinute";
    private static final String AIRTIME = "gatewaySecondsPerHour";
    private static final String MQTT = "MQTT: works from anywhere, even a laptop";
    private static final String WEBHOOK = "Webhook: the server must be able to reach Setpoint";

    private final boolean isNew;
    private final Select<ServerKind> kind;
    private final TextField name;
    private final TextField address;
    private final TextField application;
    private final PasswordField key;
    private final Select<String> events;
    private final BrokerFields broker;
    private final Details brokerSection;
    private final TextField limit;
    private final TextField perMinute;
    private final TextField airtime;

    ConnectionFields(FormDialog dialog, ConnectionForm start, boolean isNew) {
        this.isNew = isNew;
        kind = dialog.field(
                "kind",
                Fields.choice(
                        "Network server",
                        Stream.of(ServerKind.values())
                                .filter(each -> !each.isDialIn())
                                .toList(),
                        ServerKind::label));
        kind.setValue(start.kind());
        kind.setVisible(isNew);
        name = dialog.field("name", Fields.text("Name", start.name(), ""));
        address = dialog.field("baseUrl", Fields.text("Server address", start.baseUrl(), ""));
        application = dialog.field("applicationId", Fields.text("Application ID", start.applicationId(), ""));
        key = dialog.field("apiKey", Fields.secret("API key", ""));
        events = dialog.field("mqtt", Fields.choice("Events arrive by", List.of(MQTT, WEBHOOK), choice -> choice));
        events.setValue(start.broker() == null ? WEBHOOK : MQTT);
        broker = new BrokerFields(dialog, requireNonNullElse(start.broker(), BrokerForm.USUAL));
        brokerSection = new Details("Broker", broker.layout());
        limit = dialog.register(
                LIMIT,
                Fields.text(
                        "Downlinks per device a day",
                        Objects.toString(start.dailyDownlinkLimit(), ""),
                        "0 for no limit. Left empty, it is the network's own: 10 on The Things Network, else none."));
        perMinute = dialog.register(
                PER_MINUTE,
                Fields.text(
                        "Downlinks a minute",
                        String.valueOf(start.pacing().downlinksPerMinute()),
                        "For the whole connection; 0 for no limit"));
        airtime = dialog.register(
                AIRTIME,
                Fields.text(
                        "Seconds of airtime per gateway an hour",
                        String.valueOf(start.pacing().gatewaySecondsPerHour()),
                        "36 is a duty cycle of 1 %; 0 for no limit"));
        dialog.add(brokerSection, new Details("Limits", box("form", limit, perMinute, airtime)));
        kind.addValueChangeListener(change -> {
            if (address.getValue().equals(ServerWords.of(change.getOldValue()).usualAddress())) {
                address.setValue(words().usualAddress());
            }
            brokerSection.setOpened(change.getValue() == ServerKind.CHIRPSTACK);
            reword();
        });
        events.addValueChangeListener(change -> reword());
        reword();
    }

    ConnectionForm value() {
        return new ConnectionForm(
                Fields.given(name.getValue()).orElse(kind.getValue().label()),
                kind.getValue(),
                address.getValue(),
                application.isVisible() ? application.getValue() : "",
                Fields.givenSecret(key),
                number(LIMIT, limit).orElse(null),
                usesBroker() ? broker.value() : null,
                new Pacing(
                        number(PER_MINUTE, perMinute).orElse(Pacing.USUAL.downlinksPerMinute()),
                        number(AIRTIME, airtime).orElse(Pacing.USUAL.gatewaySecondsPerHour())));
    }

    private void reword() {
        ServerWords words = words();
        name.setPlaceholder(kind.getValue().label());
        address.setHelperText(words.addressHelp());
        application.setLabel(words.application());
        application.setHelperText(words.applicationHelp());
        application.setVisible(!words.application().isEmpty());
        key.setLabel(words.key());
        key.setHelperText(
                isNew
                        ? words.keyHelp() + " It is stored encrypted and never shown again."
                        : "Leave it empty to keep the stored key");
        events.setVisible(words.offersMqtt());
        brokerSection.setVisible(usesBroker());
        broker.explain(words.brokerHelp());
    }

    private boolean usesBroker() {
        return words().offersMqtt() && events.getValue().equals(MQTT);
    }

    private ServerWords words() {
        return ServerWords.of(kind.getValue());
    }

    private static Optional<Integer> number(String path, TextField field) {
        try {
            return Fields.given(field.getValue()).map(Integer::valueOf);
        } catch (NumberFormatException e) {
            throw Problem.invalid(path, field.getLabel() + ": give a whole number, such as 10.");
        }
    }
}
