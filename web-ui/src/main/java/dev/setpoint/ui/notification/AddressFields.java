package dev.setpoint.ui.notification;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.forward.Forwarded;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notification.Destinations;
import dev.setpoint.domain.notification.EndpointForm;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Parts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a destination is, and its secrets. A stored secret never comes back to the page. */
final class AddressFields {
    private static final String KEPT = "Stored. Leave this empty to keep it";

    private final TextField recipients;
    private final TextField url;
    private final PasswordField signingSecret;
    private final PasswordField authorization;
    private final Checkbox dropAuthorization = new Checkbox("Stop sending the stored Authorization header");
    private final Destinations.@Nullable Summary stored;

    AddressFields(FormDialog dialog, Destinations.@Nullable Summary stored) {
        this.stored = stored;
        recipients = dialog.field(
                "recipients",
                Fields.text(
                        "Recipients",
                        stored == null
                                ? ""
                                : String.join(", ", stored.destination().recipients()),
                        "Email addresses, separated by commas"));
        url = dialog.field("url", Fields.text("Address", "", ""));
        signingSecret = dialog.register("signingSecret", Fields.secret("Signing secret", ""));
        authorization = dialog.register("authorization", Fields.secret("", ""));
        dialog.add(Parts.box("field-row", signingSecret, authorization), dropAuthorization);
    }

    void showFor(Destination.Kind kind) {
        boolean ownServer = kind == Destination.Kind.WEBHOOK || kind == Destination.Kind.READINGS;
        boolean datacake = kind == Destination.Kind.DATACAKE;
        boolean authorized = stored != null && stored.authorized();
        recipients.setVisible(kind == Destination.Kind.EMAIL);
        url.setVisible(kind != Destination.Kind.EMAIL);
        url.setHelperText(
                stored == null
                        ? addressHelp(kind)
                        : "Stored, on " + stored.destination().host() + ". Leave this empty to keep it");
        signingSecret.setVisible(ownServer);
        signingSecret.setHelperText(
                stored != null && stored.signed()
                        ? KEPT
                        : (kind == Destination.Kind.WEBHOOK ? "" : "Optional. ") + "At least "
                                + EndpointForm.MIN_SIGNING_SECRET + " characters, shared with the receiver");
        authorization.setVisible(ownServer || datacake);
        authorization.setLabel(datacake ? "API token" : "Authorization header");
        authorization.setHelperText(
                authorized
                        ? KEPT
                        : datacake
                                ? "It needs the right to record measurements"
                                : "Optional, such as Bearer and a token");
        dropAuthorization.setVisible(authorized && !datacake);
    }

    List<String> recipients() {
        return recipients.isVisible() ? Fields.words(recipients) : List.of();
    }

    EndpointForm endpoint() {
        return new EndpointForm(
                entered(url),
                entered(signingSecret),
                dropAuthorization.getValue() ? new Secret("") : entered(authorization));
    }

    private static <F extends Component & HasValue<?, String>> @Nullable Secret entered(F field) {
        return field.isVisible() ? Fields.givenSecret(field) : null;
    }

    private static String addressHelp(Destination.Kind kind) {
        return switch (kind) {
            case SLACK -> "The channel's incoming webhook. It is stored encrypted, and not shown again";
            case TEAMS -> "The address of a workflow that posts webhook requests to the channel. It is not shown again";
            case DATACAKE ->
                "Leave this empty for Datacake's cloud. Each device needs the tag " + Forwarded.DATACAKE_TAG
                        + ", with its id there";
            case EMAIL, WEBHOOK, READINGS ->
                "JSON is posted here. The address is stored encrypted, and not shown again";
        };
    }
}
