package dev.setpoint.app.api;

import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.driver.Direction;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Payload;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.ROOT + "/decode")
final class DecodeController {
    private final Drivers drivers;
    private final Clock clock;

    DecodeController(Core core) {
        this.drivers = core.useCases().drivers();
        this.clock = core.clock();
    }

    record ExplanationJson(boolean understood, String summary, List<FieldJson> fields, List<String> remarks) {}

    record FieldJson(int offset, String hex, String name, String meaning) {}

    record EncodedPayload(
            String model,
            @Nullable Direction direction,
            @Nullable Integer port,
            @About("In hex or base64") String payload) {}

    @Described(value = "Explain a payload", storesNothing = true, body = EncodedPayload.class)
    @Post
    ExplanationJson decode(Call call) {
        JsonInput body = call.body();
        Payload payload = Payload.parse(
                "payload", body.optionalInteger("port").orElse(Direction.USUAL_PORT), body.text("payload"));
        Explanation read = body.optionalCode("direction", Direction.class)
                .orElse(Direction.UPLINK)
                .explain(drivers.of(body.text("model")), payload, clock.instant());
        return new ExplanationJson(
                read.understood(),
                read.summary(),
                read.parts().stream()
                        .map(part -> new FieldJson(part.offset(), part.hex(), part.name(), part.meaning()))
                        .toList(),
                read.remarks());
    }
}
