package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.INT;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;
import static dev.setpoint.persistence.document.ValueFormat.FIELD_VALUE;
import static dev.setpoint.persistence.document.ValueFormat.SETTING_VALUE;

import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.configuration.Fact;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.Reported;
import dev.setpoint.domain.configuration.Suspicion;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.timing.Terms;
import java.util.Map;

/** The stored form of one setting inside a twin. */
final class SettingFormat {

    static final Codec<Desired.Layer> LAYER = Codec.constant(Desired.Layer.class);
    private static final Codec<Evidence> EVIDENCE = Codec.constant(Evidence.class);
    private static final Codec<Progress> PROGRESS = Codec.constant(Progress.class);
    private static final Codec<Suspicion> SUSPICION = Codec.constant(Suspicion.class);

    static final Codec<DriftHandling> DRIFT = Codec.object(
            (drift, out) -> out.flag("repair", drift.repair()).put("recheck", Codec.DURATION, drift.recheck()),
            in -> new DriftHandling(in.flag("repair"), in.find("recheck", Codec.DURATION)));

    static final Codec<Desired.Origin> ORIGIN = Codec.object(
            (origin, out) -> out.put("source", ID, origin.source())
                    .put("revision", INT, origin.revision())
                    .putUnless("drift", DRIFT, origin.drift(), DriftHandling.REPORT),
            in -> new Desired.Origin(
                    in.get("source", ID), in.get("revision", INT), in.getOr("drift", DRIFT, DriftHandling.REPORT)));

    static final Codec<Desired> DESIRED = Codec.object(
            (desired, out) -> out.put("value", SETTING_VALUE, desired.value())
                    .put("layer", LAYER, desired.layer())
                    .put("priority", INT, desired.priority())
                    .put("rollout", ID, desired.rollout())
                    .put("by", TEXT, desired.requestedBy())
                    .put("since", TIME, desired.since())
                    .put("origin", ORIGIN, desired.origin())
                    .putUnless("terms", TimingFormat.TERMS, desired.terms(), Terms.NONE),
            in -> new Desired(
                    in.get("value", SETTING_VALUE),
                    in.get("layer", LAYER),
                    in.get("priority", INT),
                    in.get("rollout", ID),
                    in.get("by", TEXT),
                    in.get("since", TIME),
                    in.find("origin", ORIGIN),
                    in.getOr("terms", TimingFormat.TERMS, Terms.NONE)));

    private static final Codec<Fact> FACT = Codec.object(
            (fact, out) -> out.put("is", FIELD_VALUE, fact.value())
                    .put("how", EVIDENCE, fact.evidence())
                    .put("at", TIME, fact.at()),
            in -> new Fact(in.get("is", FIELD_VALUE), in.get("how", EVIDENCE), in.get("at", TIME)));

    private static final Codec<Map<String, Fact>> FACTS = FACT.byName();

    static final Codec<TrackedSetting> SETTING = Codec.object(
            (setting, out) -> out.putAll("desired", DESIRED, setting.layers())
                    .put("facts", FACTS, setting.reported().facts())
                    .put("doubted", TIME, setting.reported().doubtedAt())
                    .put("progress", PROGRESS, setting.progress())
                    .put("failure", TEXT, setting.failure())
                    .put("suspicion", SUSPICION, setting.suspicion())
                    .put("readBack", TIME, setting.readBackSince()),
            in -> new TrackedSetting(
                    in.all("desired", DESIRED),
                    new Reported(in.get("facts", FACTS), in.find("doubted", TIME)),
                    in.get("progress", PROGRESS),
                    in.find("failure", TEXT),
                    in.find("suspicion", SUSPICION),
                    in.find("readBack", TIME)));

    private SettingFormat() {}
}
