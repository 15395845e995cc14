package dev.setpoint.app.api;

import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingSpec;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The catalogue of models, as their drivers describe them. */
@Api
@Controller(Api.ROOT + "/models")
final class ModelController {
    private final Drivers drivers;

    ModelController(UseCases useCases) {
        this.drivers = useCases.drivers();
    }

    record ModelJson(
            String model,
            List<SettingJson> settings,
            List<ActionSpecJson> actions,
            List<Map<String, Object>> consoleExtras) {}

    record SettingJson(String key, String label, String risk, List<FormJson> forms) {}

    record FormJson(
            @Nullable String mode,
            String label,
            @Nullable String since,
            @Nullable String before,
            String bestEvidence,
            boolean hazardous,
            List<Map<String, Object>> fields) {}

    record ActionSpecJson(
            String name,
            String label,
            String advice,
            @Nullable String since,
            @Nullable String before,
            String risk,
            List<Map<String, Object>> parameters) {}

    @Described("List the models, with their settings and actions")
    @Get
    Listing<ModelJson> list(Call call) {
        return call.page(
                drivers.all(),
                driver -> new ModelJson(
                        driver.model(),
                        driver.settings().stream().map(ModelController::setting).toList(),
                        driver.actions().stream().map(ModelController::action).toList(),
                        fields(driver.console().map(Console::extras).orElse(List.of()))));
    }

    private static SettingJson setting(SettingSpec spec) {
        return new SettingJson(
                spec.key().value(),
                spec.label(),
                spec.risk(),
                spec.forms().stream().map(ModelController::form).toList());
    }

    private static FormJson form(SettingForm form) {
        return new FormJson(
                form.mode(),
                form.label(),
                since(form.firmware()),
                Objects.toString(form.firmware().before(), null),
                Codes.of(form.bestEvidence()),
                form.hazardous(),
                fields(form.fields()));
    }

    private static ActionSpecJson action(ActionSpec spec) {
        return new ActionSpecJson(
                spec.name(),
                spec.label(),
                spec.advice(),
                since(spec.firmware()),
                Objects.toString(spec.firmware().before(), null),
                Codes.of(spec.risk()),
                fields(spec.fields()));
    }

    private static @Nullable String since(Versions firmware) {
        return firmware.since().equals(Version.ANY) ? null : firmware.since().toString();
    }

    private static List<Map<String, Object>> fields(List<FieldSpec> fields) {
        return fields.stream().map(ModelController::field).toList();
    }

    private static Map<String, Object> field(FieldSpec field) {
        Map<String, Object> json =
                new TreeMap<>(Map.of("name", field.name(), "label", field.label(), "type", "boolean"));
        if (field instanceof FieldSpec.Numeric number) {
            json.putAll(Map.of(
                    "type",
                    "number",
                    "unit",
                    number.unit(),
                    "min",
                    number.min(),
                    "max",
                    number.max(),
                    "step",
                    number.step()));
            Optional.ofNullable(number.zeroMeans()).ifPresent(meaning -> json.put("zeroMeans", meaning));
        } else if (field instanceof FieldSpec.OneOf choice) {
            json.putAll(Map.of(
                    "type",
                    "choice",
                    "options",
                    choice.options().stream().map(FieldSpec.Option::code).toList()));
        } else if (field instanceof FieldSpec.Address) {
            json.putAll(Map.of("type", "mac", "hint", FieldSpec.Address.HINT));
        } else if (field instanceof FieldSpec.Moment) {
            json.put("type", "time");
        } else if (field instanceof FieldSpec.Typed typed) {
            json.putAll(Map.of("type", "text", "hint", typed.hint()));
        }
        Optional.ofNullable(field.fallback()).ifPresent(fallback -> json.put("default", SettingsJson.write(fallback)));
        return json;
    }
}
