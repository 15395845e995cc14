package dev.setpoint.app.api;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.RolloutRequest;
import java.util.List;
import java.util.stream.Stream;

/** The body of a request that previews or starts a rollout, whichever route it came by. */
record RolloutInput(JsonInput body) {
    private static final List<String> OF_A_PLAN = List.of("startAt", "windows", "expiresAt", "minFirmware");
    private static final List<String> MEMBERS = List.of("name", "dryRun", "confirm");

    /** Reads a body that has the members of every rollout, and the route's own. */
    static RolloutInput of(Call call, String... own) {
        if (call.request().getParameters().contains("dryRun")) {
            throw Problem.invalid("dryRun", "Give this in the body, not in the query.");
        }
        return new RolloutInput(call.body(Stream.of(List.of(own), MEMBERS, OF_A_PLAN, StagingJson.MEMBERS)
                .flatMap(List::stream)
                .toArray(String[]::new)));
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

    /** Reads an object that says when and how, and nothing else. */
    static PlanForm onlyPlan(JsonInput given) {
        return plan(given.only(
                Stream.concat(OF_A_PLAN.stream(), StagingJson.MEMBERS.stream()).toArray(String[]::new)));
    }

    RolloutRequest request(DeviceFilter devices, Change change) {
        return new RolloutRequest(
                body.optionalText("name").orElse(""),
                devices,
                change,
                plan(body),
                body.optionalText("confirm").orElse(""));
    }

    private static PlanForm plan(JsonInput body) {
        return new PlanForm(
                body.optional("startAt").map(JsonInput::time).orElse(null),
                StagingJson.read(body),
                WeeklyJson.windows(body),
                body.optional("expiresAt").map(JsonInput::time).orElse(null),
                body.optional("minFirmware").map(JsonInput::version).orElse(null));
    }
}
