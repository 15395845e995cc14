package dev.setpoint.persistence.document;

import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Post;
import dev.setpoint.domain.vigil.Sample;
import dev.setpoint.domain.vigil.Side;
import dev.setpoint.domain.vigil.Watching;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A policy and a device's posts, in which no field is null or empty. */
public final class AlarmSamples {

    public static final Policy POLICY = new Policy(
            new UUID(21, 22),
            2,
            3,
            new Rule(
                    "Fridges",
                    ChangeSamples.PROFILE.selector(),
                    Topic.Kind.RANGE,
                    ChangeSamples.WAKEUP.limits(),
                    ChangeSamples.WAKEUP.delay(),
                    Duration.ofHours(1),
                    Severity.WARNING,
                    List.of(Samples.NIGHTS),
                    true,
                    true),
            Samples.at(40));

    /** A post holds no excursion that has ended. */
    public static final Map<Post, Watching> POSTS = Map.of(
            new Post(POLICY.id(), 4, Metric.PROBE_TEMPERATURE),
            new Watching(
                    Samples.at(41),
                    new Sample(Samples.at(42), new BigDecimal("9.15")),
                    new Excursion(
                            new UUID(23, 24), Samples.at(43), Side.HIGH, new BigDecimal("12.55"), Samples.at(44), null),
                    Samples.at(45)));

    private AlarmSamples() {}
}
