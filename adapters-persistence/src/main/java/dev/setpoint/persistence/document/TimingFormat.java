package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.TEXT;

import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.timing.Recurrence;
import dev.setpoint.domain.timing.Terms;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.timing.WeeklySpan;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;

/** The stored form of weekly hours, recurrences and terms. */
final class TimingFormat {
    static final Codec<Version> VERSION = TEXT.as(Version::toString, Version::parse);

    static final Codec<LocalTime> TIME_OF_DAY = TEXT.as(LocalTime::toString, LocalTime::parse);
    private static final Codec<ZoneId> ZONE = TEXT.as(ZoneId::getId, ZoneId::of);
    private static final Codec<Set<DayOfWeek>> DAYS =
            Codec.constant(DayOfWeek.class).list().as(List::copyOf, Set::copyOf);
    private static final Codec<Terms.Brake> BRAKE = Codec.constant(Terms.Brake.class);

    static final Codec<WeeklySpan> SPAN = Codec.object(
            (span, out) -> out.put("days", DAYS, span.days())
                    .put("from", TIME_OF_DAY, span.from())
                    .put("to", TIME_OF_DAY, span.to()),
            in -> new WeeklySpan(in.get("days", DAYS), in.get("from", TIME_OF_DAY), in.get("to", TIME_OF_DAY)));

    static final Codec<WeeklyHours> HOURS = Codec.object(
            (hours, out) -> out.put("zone", ZONE, hours.zone()).putAll("spans", SPAN, hours.spans()),
            in -> new WeeklyHours(in.get("zone", ZONE), in.all("spans", SPAN)));

    static final Codec<Recurrence> RECURRENCE = Codec.object(
            (recurrence, out) -> out.put("days", DAYS, recurrence.days()).put("at", TIME_OF_DAY, recurrence.at()),
            in -> new Recurrence(in.get("days", DAYS), in.get("at", TIME_OF_DAY)));

    static final Codec<Terms> TERMS = Codec.object(
            (terms, out) -> out.putUnless("brake", BRAKE, terms.brake(), Terms.Brake.OFF)
                    .put("windows", HOURS, terms.windows())
                    .put("minFirmware", VERSION, terms.minFirmware()),
            in -> new Terms(
                    in.getOr("brake", BRAKE, Terms.Brake.OFF),
                    in.find("windows", HOURS),
                    in.find("minFirmware", VERSION)));

    private TimingFormat() {}
}
