package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.openapi.About;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.RolloutRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The body of a request that previews or starts a rollout, whichever route it came by. */
record RolloutInput(JsonInput body) {
    static final String SETTINGS = "By the keys and in the forms that GET /api/v1/models lists";

    /** The members of every rollout. */
    record RolloutOptions(
            @Nullable String name,

            @About("True to answer with the plan, and change nothing") @Nullable
            Boolean dryRun,

            @About("The words that the plan asks of a hazardous change") @Nullable
            String confirm,

            @JsonUnwrapped RolloutTiming timing) {}

    record RolloutTiming(
            @Nullable Instant startAt,
            @Nullable List<WeeklyJson.Hours> windows,
            @Nullable Instant expiresAt,
            @Nullable String minFirmware,
            @JsonUnwrapped StagingJson.Given staging) {}

    record SettingsOrAction(
            @About(SETTINGS) @Nullable Map<String, Object> settings,
            @About("In place of settings") @Nullable String action,
            @Nullable Map<String, Object> parameters) {}

    static RolloutInput of(Call call) {

        return new RolloutInput(call.body());
    }

    static Change settings(JsonInput body) {
        return new Change.Configure(SettingsJson.read(body.required("settings")));
    }

    static Change action(JsonInput body) {
        return new Change.Act(new Action(body.text("action"), SettingsJson.fieldsOf(body, ActionSpec.PARAMETERS)));
    }

    static Change settingsOrAction(JsonInput body) {
        boolean acts = body.optional("action")
                .or(() -> body.optional(ActionSpec.PARAMETERS))
                .isPresent();
        if (acts == body.optional("settings").isPresent()) {
            throw Problem.invalid("settings", "Give either settings, or an action with its parameters.");
        }
        return acts ? action(body) : settings(body);
    }

    boolean isDryRun() {
        return body.isTrue("dryRun");
    }

    RolloutRequest request(DeviceFilter devices, Change change) {
        return new RolloutRequest(
                body.optionalText("name").orElse(""),
                devices,
                change,
                plan(body),
                body.optionalText("confirm").orElse(""));
    }

    /** Reads the members of {@link RolloutTiming}. */
    static PlanForm plan(JsonInput body) {
        return new PlanForm(
                body.optionalTime("startAt").orElse(null),
                StagingJson.read(body),
                WeeklyJson.windows(body),
                body.optionalTime("expiresAt").orElse(null),
                body.optional("minFirmware").map(JsonInput::version).orElse(null));
    }
}
