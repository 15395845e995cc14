package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.DURATION;
import static dev.setpoint.persistence.document.Codec.INT;
import static dev.setpoint.persistence.document.Codec.LONG;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.rollout.Former;
import dev.setpoint.domain.rollout.Plan;
import dev.setpoint.domain.rollout.Stage;
import dev.setpoint.domain.rollout.Staging;
import dev.setpoint.domain.rollout.Sweep;
import dev.setpoint.domain.setting.SettingKey;
import org.jspecify.annotations.Nullable;

/** The stored form of a rollout's plan and course, and of what its devices had before. */
public final class RolloutFormat {
    private static final Codec<Staging.Size> SIZE = TEXT.as(Staging.Size::toString, Staging.Size::parse);
    private static final Codec<Sweep.Kind> SWEEP_KIND = Codec.constant(Sweep.Kind.class);
    private static final Codec<DeviceKey> DEVICE_KEY = LONG.as(DeviceKey::value, DeviceKey::new);

    private static final Codec<Staging> STAGING = Codec.object(
            (staging, out) -> out.putAll("waves", SIZE, staging.waves())
                    .put("success", INT, staging.successPercent())
                    .put("soak", DURATION, staging.soak())
                    .flag("byHand", staging.byHand())
                    .put("failure", INT, staging.failurePercent())
                    .put("sample", INT, staging.minSample()),
            in -> new Staging(
                    in.all("waves", SIZE),
                    in.get("success", INT),
                    in.get("soak", DURATION),
                    in.flag("byHand"),
                    in.get("failure", INT),
                    in.get("sample", INT)));

    public static final Codec<Plan> PLAN = Codec.document(
            1,
            (plan, out) -> out.put("start", TIME, plan.startAt())
                    .put("staging", STAGING, plan.staging())
                    .put("terms", TimingFormat.TERMS, plan.terms())
                    .put("expires", TIME, plan.expiresAt()),
            in -> new Plan(
                    in.get("start", TIME),
                    in.find("staging", STAGING),
                    in.get("terms", TimingFormat.TERMS),
                    in.find("expires", TIME)));

    private static final Codec<Stage> STAGE = Codec.object(
            (stage, out) -> out.put("wave", INT, stage.wave())
                    .put("since", TIME, stage.since())
                    .put("passed", TIME, stage.passedAt())
                    .put("forgiven", LONG, stage.forgiven()),
            in -> new Stage(
                    in.get("wave", INT), in.get("since", TIME), in.find("passed", TIME), in.get("forgiven", LONG)));

    private static final Codec<Sweep> SWEEP = Codec.object(
            (sweep, out) -> out.put("kind", SWEEP_KIND, sweep.kind()).put("after", DEVICE_KEY, sweep.after()),
            in -> new Sweep(in.get("kind", SWEEP_KIND), in.find("after", DEVICE_KEY)));

    public static final Codec<Bearings> BEARINGS = Codec.document(
            1,
            (bearings, out) -> out.put("note", TEXT, bearings.note())
                    .put("approver", TEXT, bearings.approvedBy())
                    .put("stage", STAGE, bearings.stage())
                    .put("sweep", SWEEP, bearings.sweep()),
            in -> new Bearings(
                    in.get("note", TEXT), in.find("approver", TEXT), in.get("stage", STAGE), in.find("sweep", SWEEP)));

    private static final Codec<Former.Setting> FORMER_SETTING = Codec.object(
            (setting, out) -> out.putAll("displaced", SettingFormat.DESIRED, setting.displaced())
                    .put("held", ValueFormat.SETTING_VALUE, setting.held()),
            in -> new Former.Setting(
                    in.all("displaced", SettingFormat.DESIRED), in.find("held", ValueFormat.SETTING_VALUE)));

    public static final Codec<Former> FORMER =
            FORMER_SETTING.keyedBy(SettingKey::value, SettingKey::new).as(Former::settings, Former::new);

    /** The parts of a course that no query asks for, and that so have no column. */
    public record Bearings(
            String note,
            @Nullable String approvedBy,
            Stage stage,
            @Nullable Sweep sweep) {}

    private RolloutFormat() {}
}
