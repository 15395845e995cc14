package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.setup.BrokerForm;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;

/** The part of the connection's form that says where its MQTT broker is. */
final class BrokerFields {
    private final TextField url;
    private final TextField username;
    private final PasswordField password;
    private final TextField topic;
    private final TextArea authority;

    BrokerFields(FormDialog dialog, BrokerForm start) {
        url = dialog.register("mqtt.url", Fields.text("Broker address", start.url(), ""));
        url.setPlaceholder("mqtts://broker.example.com:8883");
        username = dialog.register("mqtt.username", Fields.text("Broker user name", start.username(), ""));
        password = dialog.register(
                "mqtt.password",
                Fields.secret("Broker password", start.url().isEmpty() ? "" : "Leave it empty to keep the stored one"));
        topic = dialog.register(
                "mqtt.topic", Fields.text("Topic", start.topic(), "Left empty, it is the server's usual one"));
        authority = dialog.register("mqtt.caCertificate", new TextArea("CA certificate"));
        authority.setValue(start.authority());
        authority.setHelperText("In PEM, if the broker's certificate is from a private authority");
        authority.setMaxRows(4);
    }

    Component layout() {
        return box("form", url, username, password, topic, authority);
    }

    void explain(String help) {
        url.setHelperText(help);
    }

    BrokerForm value() {
        return new BrokerForm(
                url.getValue().strip(),
                username.getValue(),
                Fields.givenSecret(password),
                topic.getValue(),
                authority.getValue());
    }
}
