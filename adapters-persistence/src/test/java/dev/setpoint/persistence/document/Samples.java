package dev.setpoint.persistence.document;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.action.Tasks;
import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.cadence.Run;
import dev.setpoint.domain.command.Allowance;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Order;
import dev.setpoint.domain.command.Outbox;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.command.Ticket;
import dev.setpoint.domain.command.TimelineEntry;
import dev.setpoint.domain.command.Tracking;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.configuration.Fact;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.Link;
import dev.setpoint.domain.configuration.Presence;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.Reported;
import dev.setpoint.domain.configuration.Suspicion;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.configuration.Upkeep;
import dev.setpoint.domain.configuration.VersionCheck;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Route;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Terms;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.timing.WeeklySpan;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Values in which no field is null, empty or equal to its neighbour. */
public final class Samples {

    static final SettingKey ALARM = new SettingKey("alarm");
    static final SettingValue PROBE_ALARM = SettingValue.ofMode("probe")
            .with("low", FieldValue.of(new BigDecimal("-25.55")))
            .with("checkSeconds", FieldValue.of(600))
            .with("latched", FieldValue.of(true));

    public static final Action ACTION =
            new Action("setCounter", SettingValue.EMPTY.with("count", FieldValue.of(4_294_967_295L)));

    static final WeeklySpan NIGHTS =
            new WeeklySpan(Set.of(DayOfWeek.SUNDAY, DayOfWeek.MONDAY), LocalTime.of(22, 30), LocalTime.of(4, 0));
    static final Terms TERMS = new Terms(
            Terms.Brake.PAUSED, new WeeklyHours(ZoneId.of("Europe/Berlin"), List.of(NIGHTS)), new Version(1, 3, 1));
    static final Desired.Origin ORIGIN =
            new Desired.Origin(new UUID(11, 12), 3, new DriftHandling(true, Duration.ofDays(7)));
    static final Desired DESIRED =
            new Desired(PROBE_ALARM, Desired.Layer.ALARM_POLICY, 7, new UUID(3, 4), "bob", at(7), ORIGIN, TERMS);

    private Samples() {}

    static Instant at(int second) {
        return Instant.ofEpochMilli(1_800_000_000_001L).plusSeconds(second);
    }

    public static Command command(Purpose purpose) {
        return new Command(
                new Order(new UUID(1, 2), purpose, "ann", "Rollout \"Kühlraum\"", at(1), at(2)),
                CommandStatus.WITH_SERVER,
                3,
                2,
                new Handover(
                        new Payload(2, "AA0100"),
                        at(3),
                        at(4),
                        1,
                        new Tracking(
                                "t-1",
                                List.of(new Tracking.Early("t-2", NetworkEvent.Fate.NOT_SENT, at(21), "expired")),
                                true,
                                true,
                                2,
                                "The device answered")),
                new Hold(Hold.Kind.ALLOWANCE, "Ten are spent"),
                at(5),
                CommandStatus.CANCELLED,
                List.of(new TimelineEntry(at(6), "Handed over", new Payload(1, "2601"))));
    }

    public static Twin twin() {
        return twin(DESIRED, TERMS, new Upkeep(at(21), List.of(at(22), at(23)), true, true));
    }

    /** Has nothing that came with profiles. */
    static Twin plainTwin() {
        return twin(
                new Desired(PROBE_ALARM, Desired.Layer.ALARM_POLICY, 7, new UUID(3, 4), "bob", at(7)),
                Terms.NONE,
                Upkeep.NONE.checked(at(21)));
    }

    private static Twin twin(Desired desired, Terms terms, Upkeep upkeep) {
        var alarm = new TrackedSetting(
                List.of(desired),
                new Reported(Map.of("mode", new Fact(FieldValue.of("off"), Evidence.VERIFIED, at(8))), at(9)),
                Progress.DELIVERED,
                "Out of attempts",
                Suspicion.RESTART,
                at(10));
        return new Twin(
                new Identity(
                        new Firmware.Exact(new Version(1, 4, 2), Firmware.Source.DECLARED, at(11)),
                        VersionCheck.DUE,
                        "LHT52"),
                Map.of(ALARM, alarm),
                new Link(new Link.LastUplink(at(12), 4_294_967_295L, -17, 42, true, new Route("roof", 9)), at(13)),
                new Cadence(
                        at(14),
                        new Cadence.Beat(at(15), 4_294_967_294L),
                        4,
                        new Run(Duration.ofSeconds(1801).dividedBy(3), 5, Duration.ofHours(1), 4, at(16)),
                        Duration.ofMinutes(20)),
                new Outbox(
                        command(new Purpose.Write(ALARM, PROBE_ALARM)),
                        new Allowance(List.of(at(17), at(18))),
                        List.of("first:1", "second:2"),
                        List.of(new Ticket("t-0", new Payload(3, "04FF"))),
                        2),
                new Tasks(
                        List.of(new Task(
                                new UUID(5, 6),
                                new UUID(7, 8),
                                ACTION,
                                "cy",
                                at(19),
                                new Task.Result(Task.Ending.FAILED, "No answer"),
                                terms)),
                        at(20)),
                new Presence(new UUID(9, 10), List.of(-7, 11)),
                upkeep);
    }
}
