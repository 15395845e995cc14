package dev.setpoint.app.api;

import static java.util.stream.Collectors.toMap;

import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.bench.Workbench;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.network.DeviceId;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT + "/devices/{id}/console")
final class ConsoleController {
    private final Workbench workbench;

    ConsoleController(UseCases useCases) {
        this.workbench = useCases.workbench();
    }

    record ScriptJson(
            String instructions, String script, List<LineJson> lines, List<String> leftOut, List<String> warnings) {}

    record LineJson(String command, String purpose) {}

    record OutputJson(
            @Nullable String firmware,
            Map<String, Object> settings,
            List<String> doubted,
            int records,
            int secretsDiscarded,
            List<UnreadJson> unread,
            List<String> assumptions) {}

    record UnreadJson(int line, String text, String why) {}

    record ScriptExtras(
            @About("The model's consoleExtras") @Nullable Map<String, Object> extras) {}

    record OutputQuery(@Nullable Boolean dryRun, @Nullable Instant capturedAt) {}

    /** It is a POST because its body can hold a password. */
    @Described(value = "Write the console script that sets a device up", body = ScriptExtras.class)
    @Post("/script")
    ScriptJson script(Call call, String id) {
        TenantId tenant = call.tenant();
        Console.Script script = workbench.script(
                call.actor(), tenant, DeviceId.inAddress(id), SettingsJson.fieldsOf(call.body(), Workbench.EXTRAS));
        return new ScriptJson(
                script.instructions(),
                script.text(),
                script.lines().stream()
                        .map(line -> new LineJson(line.command(), line.purpose()))
                        .toList(),
                script.leftOut(),
                script.warnings());
    }

    @Described(value = "Read what a device's console printed", query = OutputQuery.class, takes = "text/plain")
    @Post("/output")
    OutputJson output(Call call, String id) {
        TenantId tenant = call.tenant();
        call.refuseOtherQueries();
        DeviceId device = DeviceId.inAddress(id);
        Console.Transcript read = call.flag("dryRun")
                ? workbench.read(call.actor(), tenant, device, call.text())
                : workbench.accept(call.actor(), tenant, device, call.text(), call.time("capturedAt"));
        return new OutputJson(
                read.all(Finding.Runs.class).stream()
                        .map(runs -> runs.version().toString())
                        .findFirst()
                        .orElse(null),
                SettingsJson.write(new TreeMap<>(read.all(Finding.Holds.class).stream()
                        .collect(toMap(Finding.Holds::key, Finding.Holds::value)))),
                read.all(Finding.Unclear.class).stream()
                        .map(unclear -> unclear.key().value())
                        .toList(),
                read.all(Finding.Logged.class).size(),
                read.secrets(),
                read.unread().stream()
                        .map(line -> new UnreadJson(line.line(), line.text(), line.why()))
                        .toList(),
                read.assumptions());
    }
}
