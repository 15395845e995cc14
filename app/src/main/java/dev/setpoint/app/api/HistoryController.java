package dev.setpoint.app.api;

import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Order;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.fleet.History;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT + "/devices/{id}")
final class HistoryController {
    private final History history;

    HistoryController(UseCases useCases) {
        this.history = useCases.history();
    }

    record FrameJson(
            Instant time,
            long counter,
            int port,
            String hex,
            @Nullable Integer rssi,
            boolean understood,
            String summary,
            @Nullable String warning) {}

    record CommandJson(
            UUID id,
            String kind,
            @Nullable String setting,
            @Nullable Object value,
            @CodeOf(CommandStatus.class) String status,
            String requestedBy,
            String why,
            Instant createdAt,
            Instant expiresAt,
            List<StepJson> timeline) {}

    record StepJson(
            Instant time,
            String text,
            @Nullable String hex,
            @Nullable String command) {}

    record Range(@Nullable Instant from, @Nullable Instant to) {}

    @Described(value = "List a device's readings, newest first", query = Range.class)
    @Get("/readings")
    Listing<ReadingJson> readings(Call call, String id) {
        TenantId tenant = call.tenant();
        ReadingStore.Position after = call.cursor("(\\d{1,14})-(\\d{1,2})")
                .map(place -> new ReadingStore.Position(
                        Instant.ofEpochMilli(Long.parseLong(place.group(1))), Integer.parseInt(place.group(2))))
                .orElse(null);
        int limit = call.limit(Window.MAX_LIMIT);
        List<Reading> read =
                history.readings(call.actor(), tenant, DeviceId.inAddress(id), call.range(), after, limit + 1);
        return Listing.ofWalk(
                read, limit, null, last -> last.at().toEpochMilli() + "-" + last.channel(), ReadingJson::of);
    }

    @Described("List a device's frames")
    @Get("/frames")
    Listing<FrameJson> frames(Call call, String id) {
        return call.page(
                window -> history.frames(call.actor(), call.tenant(), DeviceId.inAddress(id), window),
                frame -> new FrameJson(
                        frame.at(),
                        frame.counter(),
                        frame.payload().port(),
                        frame.payload().hex(),
                        frame.rssi(),
                        frame.understood(),
                        frame.summary(),
                        frame.warning()));
    }

    @Described("List a device's commands")
    @Get("/commands")
    Listing<CommandJson> commands(Call call, String id) {
        return call.page(
                window -> history.commands(call.actor(), call.tenant(), DeviceId.inAddress(id), window),
                HistoryController::json);
    }

    private static CommandJson json(Command command) {
        if (command.purpose() instanceof Purpose.Write write) {
            return json(command, "write", write.key().value(), SettingsJson.write(write.value()));
        }
        if (command.purpose() instanceof Purpose.Perform perform) {
            return json(command, "action", null, ActionJson.of(perform.action()));
        }
        return command.purpose() instanceof Purpose.ReadBack readBack
                ? json(command, "read_back", readBack.key().value(), null)
                : json(command, "version_request", null, null);
    }

    private static CommandJson json(Command command, String kind, @Nullable String setting, @Nullable Object value) {
        Order order = command.order();
        List<StepJson> timeline = command.timeline().stream()
                .map(entry -> new StepJson(
                        entry.at(),
                        entry.text(),
                        entry.payload() == null ? null : entry.payload().hex(),
                        Optional.ofNullable(entry.payload())
                                .flatMap(Payload::text)
                                .orElse(null)))
                .toList();
        return new CommandJson(
                order.id(),
                kind,
                setting,
                value,
                Codes.of(command.status()),
                order.requestedBy(),
                order.why(),
                order.createdAt(),
                order.expiresAt(),
                timeline);
    }
}
