package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.DECIMAL;
import static dev.setpoint.persistence.document.Codec.DURATION;
import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.escalation.AlarmRoute;
import dev.setpoint.domain.escalation.Escalation;
import dev.setpoint.domain.forward.Forwarded;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Endpoint;
import dev.setpoint.domain.notice.Manners;
import dev.setpoint.persistence.sql.Stored;
import java.util.List;
import java.util.Set;

/** The stored form of destinations, routes, escalations and readings that wait to be forwarded. */
public final class NotificationFormat {
    private static final Codec<TenantId> TENANT = TEXT.as(TenantId::value, TenantId::new);
    private static final Codec<DeviceId> DEVICE = TEXT.as(DeviceId::value, DeviceId::new);
    private static final Codec<Secret> SECRET = TEXT.as(Secret::value, Secret::new);
    private static final Codec<Severity> SEVERITY = Codec.constant(Severity.class);
    private static final Codec<Destination.Kind> KIND = Codec.constant(Destination.Kind.class);
    private static final Codec<Manners.FollowUp> FOLLOW_UP = Codec.constant(Manners.FollowUp.class);
    private static final Codec<Measurement> MEASUREMENT = DECIMAL.<Metric>keyedBy(
                    Codes::of, code -> Stored.constant(Metric.class, code))
            .as(Measurement::values, Measurement::new);

    private static final Codec<Manners> MANNERS = Codec.object(
            (manners, out) -> out.putAll("followUps", FOLLOW_UP, List.copyOf(manners.followUps()))
                    .putAll("quiet", TimingFormat.SPAN, manners.quietHours())
                    .put("exceptFrom", SEVERITY, manners.quietExceptFrom()),
            in -> new Manners(
                    Set.copyOf(in.all("followUps", FOLLOW_UP)),
                    in.all("quiet", TimingFormat.SPAN),
                    in.find("exceptFrom", SEVERITY)));

    private static final Codec<AlarmRoute.Step> STEP = Codec.object(
            (step, out) -> out.put("after", DURATION, step.after()).putAll("to", ID, step.destinations()),
            in -> new AlarmRoute.Step(in.get("after", DURATION), in.all("to", ID)));

    private static final Codec<Forwarded> FORWARDED = Codec.object(
            (reading, out) -> out.put("device", DEVICE, reading.device())
                    .put("name", TEXT, reading.name())
                    .put("remoteId", ID, reading.remoteId())
                    .count("channel", reading.channel())
                    .put("at", TIME, reading.at())
                    .put("values", MEASUREMENT, reading.measurement())
                    .flag("late", reading.late()),
            in -> new Forwarded(
                    in.get("device", DEVICE),
                    in.get("name", TEXT),
                    in.find("remoteId", ID),
                    in.count("channel"),
                    in.get("at", TIME),
                    in.get("values", MEASUREMENT),
                    in.flag("late")));

    public static final Codec<Destination> DESTINATION = Codec.document(
            1,
            (destination, out) -> out.put("tenant", TENANT, destination.tenant())
                    .put("id", ID, destination.id())
                    .put("name", TEXT, destination.name())
                    .put("kind", KIND, destination.kind())
                    .putAll("recipients", TEXT, destination.recipients())
                    .put("host", TEXT, destination.host())
                    .put("manners", MANNERS, destination.manners())
                    .put("selector", IntentFormat.SELECTOR, destination.devices())
                    .flag("enabled", destination.enabled()),
            in -> new Destination(
                    in.get("tenant", TENANT),
                    in.get("id", ID),
                    in.get("name", TEXT),
                    in.get("kind", KIND),
                    in.all("recipients", TEXT),
                    in.get("host", TEXT),
                    in.get("manners", MANNERS),
                    in.get("selector", IntentFormat.SELECTOR),
                    in.flag("enabled")));

    public static final Codec<Endpoint> ENDPOINT = Codec.document(
            1,
            (endpoint, out) -> out.put("url", SECRET, endpoint.url())
                    .put("signingSecret", SECRET, endpoint.signingSecret())
                    .put("authorization", SECRET, endpoint.authorization()),
            in -> new Endpoint(
                    in.get("url", SECRET), in.find("signingSecret", SECRET), in.find("authorization", SECRET)));

    public static final Codec<AlarmRoute> ROUTE = Codec.document(
            1,
            (route, out) -> out.put("id", ID, route.id())
                    .put("createdAt", TIME, route.createdAt())
                    .put("name", TEXT, route.form().name())
                    .put("minSeverity", SEVERITY, route.form().minSeverity())
                    .putAll("policies", ID, List.copyOf(route.form().policies()))
                    .putAll("steps", STEP, route.form().steps()),
            in -> new AlarmRoute(
                    in.get("id", ID),
                    in.get("createdAt", TIME),
                    new AlarmRoute.Form(
                            in.get("name", TEXT),
                            in.get("minSeverity", SEVERITY),
                            Set.copyOf(in.all("policies", ID)),
                            in.all("steps", STEP))));

    public static final Codec<Escalation> ESCALATION = Codec.document(
            1,
            (escalation, out) -> out.put("alarm", ID, escalation.alarm())
                    .put("since", TIME, escalation.since())
                    .putAll("told", ID, List.copyOf(escalation.told()))
                    .put("remindedAt", TIME, escalation.remindedAt())
                    .put("dueAt", TIME, escalation.dueAt()),
            in -> new Escalation(
                    in.get("alarm", ID),
                    in.get("since", TIME),
                    Set.copyOf(in.all("told", ID)),
                    in.find("remindedAt", TIME),
                    in.find("dueAt", TIME)));

    public static final Codec<List<Forwarded>> READINGS = Codec.document(
            1, (readings, out) -> out.putAll("readings", FORWARDED, readings), in -> in.all("readings", FORWARDED));

    private NotificationFormat() {}
}
