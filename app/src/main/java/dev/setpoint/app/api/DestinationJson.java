package dev.setpoint.app.api;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Manners;
import dev.setpoint.domain.notification.DestinationForm;
import dev.setpoint.domain.notification.Destinations;
import dev.setpoint.domain.notification.EndpointForm;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A destination, without its secrets: of its address only the host is shown. */
record DestinationJson(
        UUID id,
        String name,
        @CodeOf(Destination.Kind.class) String kind,
        List<String> recipients,
        @Nullable String host,
        boolean signed,
        boolean authorized,
        List<String> followUps,
        List<WeeklyJson> quietHours,
        @Nullable String quietExceptFrom,
        @Nullable SelectorJson selector,
        boolean enabled,
        @Nullable String trouble) {
    record Creation(
            String name,
            Destination.Kind kind,
            @JsonUnwrapped Members members) {}

    record Changes(
            @Nullable String name,
            @About("It cannot be changed") Destination.@Nullable Kind kind,
            @JsonUnwrapped Members members) {}

    record Members(
            @About("For email") @Nullable List<String> recipients,
            @About("For every other kind") @Nullable String url,
            @Nullable String signingSecret,
            @Nullable String authorization,
            @Nullable List<Manners.FollowUp> followUps,
            @Nullable List<WeeklyJson.Hours> quietHours,
            @Nullable Severity quietExceptFrom,
            @About("The devices whose readings it gets") Selections.@Nullable StandingSelector selector,
            @Nullable Boolean enabled) {}

    static DestinationJson of(Destinations.Summary summary) {
        Destination destination = summary.destination();
        Manners manners = destination.manners();
        return new DestinationJson(
                destination.id(),
                destination.name(),
                Codes.of(destination.kind()),
                destination.recipients(),
                destination.host().isEmpty() ? null : destination.host(),
                summary.signed(),
                summary.authorized(),
                manners.followUps().stream().map(Codes::of).toList(),
                WeeklyJson.of(manners.quietHours()),
                manners.quietExceptFrom() == null ? null : Codes.of(manners.quietExceptFrom()),
                destination.kind().takesReadings() ? SelectorJson.of(destination.devices()) : null,
                destination.enabled(),
                summary.trouble().isEmpty() ? null : summary.trouble());
    }

    /** Lays the members that are given over a form. */
    static DestinationForm read(JsonInput body, DestinationForm base) {
        return new DestinationForm(
                body.optionalText("name").orElse(base.name()),
                body.optionalCode("kind", Destination.Kind.class).orElse(base.kind()),
                body.optional("recipients").map(JsonInput::textItems).orElse(base.recipients()),
                new EndpointForm(secret(body, "url"), secret(body, "signingSecret"), secret(body, "authorization")),
                manners(body, base.manners()),
                body.optional("selector").map(SelectorJson::read).orElse(base.devices()),
                body.flagOr("enabled", base.enabled()));
    }

    private static Manners manners(JsonInput body, Manners base) {
        return new Manners(
                body.optional("followUps")
                        .map(list -> list.items().stream()
                                .map(item -> item.code(Manners.FollowUp.class))
                                .collect(toSet()))
                        .orElse(base.followUps()),
                body.has("quietHours") ? WeeklyJson.spans(body, "quietHours") : base.quietHours(),
                body.has("quietExceptFrom")
                        ? body.optionalCode("quietExceptFrom", Severity.class).orElse(null)
                        : base.quietExceptFrom());
    }

    private static @Nullable Secret secret(JsonInput body, String name) {
        return body.has(name) ? new Secret(body.optionalText(name).orElse("")) : null;
    }
}
