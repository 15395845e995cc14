package dev.setpoint.domain.notification;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Manners;
import java.util.List;

/** A destination as an admin enters it. */
public record DestinationForm(
        String name,
        Destination.Kind kind,
        List<String> recipients,
        EndpointForm endpoint,
        Manners manners,
        Selector devices,
        boolean enabled) {
    public DestinationForm {
        recipients = List.copyOf(recipients);
    }

    /** Returns the form that would change nothing. */
    public static DestinationForm of(Destination old) {
        return new DestinationForm(
                old.name(),
                old.kind(),
                old.recipients(),
                EndpointForm.UNCHANGED,
                old.manners(),
                old.devices(),
                old.enabled());
    }

    public static DestinationForm blank(String name, Destination.Kind kind) {
        return new DestinationForm(name, kind, List.of(), EndpointForm.UNCHANGED, Manners.USUAL, Selector.ALL, true);
    }

    /** Refuses what this kind has no use for, which would otherwise be ignored without a word. */
    void refuseStrays() {
        boolean mail = kind == Destination.Kind.EMAIL;
        refuseIf(!mail && !recipients.isEmpty(), "recipients");
        refuseIf(mail && endpoint.url() != null, "url");
        refuseIf(mail && endpoint.signingSecret() != null, "signingSecret");
        refuseIf(mail && endpoint.authorization() != null, "authorization");
        refuseIf(kind.takesReadings() && !manners.quietHours().isEmpty(), "quietHours");
        refuseIf(kind.takesReadings() && !manners.followUps().equals(Manners.USUAL.followUps()), "followUps");
        refuseIf(!kind.takesReadings() && !devices.equals(Selector.ALL), "selector");
    }

    private void refuseIf(boolean stray, String field) {
        if (stray) {
            throw Problem.invalid(field, "A destination of the kind " + Codes.of(kind) + " has no use for this.");
        }
    }
}
