package dev.setpoint.app.api;

import static java.util.stream.Collectors.toSet;

import dev.setpoint.app.openapi.About;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.Tags;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.network.DeviceId;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns the two ways in which the API names devices, a query and a selector, into a filter. */
@Singleton
final class Selectors {
    private final UseCases useCases;
    private final Clock clock;

    Selectors(UseCases useCases, Core core) {
        this.useCases = useCases;
        this.clock = core.clock();
    }

    record FilterQuery(
            @Nullable SyncState state,
            @Nullable String model,
            @About("Such as kind:freezer") @Nullable List<String> tag,
            @About("Text to search for") @Nullable String q,
            @Nullable UUID connection,
            @About("A version, or unknown") @Nullable String firmware,
            @Nullable UUID profile,
            @Nullable String driftGroup,
            @Nullable List<Attention> attention) {}

    /** Reads a query that declares {@link FilterQuery}. */
    DeviceFilter fromQuery(Call call) {
        List<Criterion> criteria = new ArrayList<>();
        call.code("state", SyncState.class).ifPresent(state -> criteria.add(new Criterion.InState(state)));
        call.query("model").ifPresent(model -> criteria.add(model(model)));
        call.queries("tag").forEach(tag -> criteria.add(tag(tag)));
        call.query("q")
                .ifPresent(text -> criteria.add(new Criterion.Matching(Text.shortened(text.strip(), Text.MAX_NAME))));
        call.id("connection").ifPresent(id -> criteria.add(new Criterion.OnConnection(id)));
        call.query("firmware").ifPresent(text -> criteria.add(running(text)));
        call.id("profile").ifPresent(id -> criteria.add(new Criterion.Carrying(id)));
        call.query("driftGroup").ifPresent(group -> criteria.add(new Criterion.InDriftGroup(group)));
        call.queries("attention")
                .forEach(need -> criteria.add(needing(Codes.parse(Attention.class, "attention", need))));
        return new DeviceFilter(criteria);
    }

    DeviceFilter fromSelector(Call call, JsonInput body) {
        DeviceFilter filter = inAnyTenant(body);
        body.required("selector").optional("devices").ifPresent(ids -> requireRegistered(call, ids));
        return filter;
    }

    /** Reads a selector without asking whether the devices that it lists exist. */
    DeviceFilter inAnyTenant(JsonInput body) {
        JsonInput selector = body.required("selector");
        List<Criterion> criteria = new ArrayList<>();
        selector.optional("devices").ifPresent(ids -> criteria.add(new Criterion.IdIn(ids(ids))));
        selector.optional("tags")
                .ifPresent(tags -> Tags.checked(tags.path(), tags.texts())
                        .forEach((key, value) -> criteria.add(new Criterion.Tagged(key, value))));
        selector.optionalText("model").ifPresent(model -> criteria.add(model(model)));
        selector.optional("firmware")
                .ifPresent(firmware -> criteria.add(
                        firmware(firmware, selector.optional("model").isPresent())));
        selector.optional("connection").ifPresent(id -> criteria.add(new Criterion.OnConnection(id.id())));
        selector.optional("profile").ifPresent(id -> criteria.add(new Criterion.Carrying(id.id())));
        selector.optional("state").ifPresent(state -> criteria.add(new Criterion.InState(state.code(SyncState.class))));
        selector.optionalText("driftGroup").ifPresent(group -> criteria.add(new Criterion.InDriftGroup(group)));
        selector.optional("attention").ifPresent(needs -> needs(needs).forEach(need -> criteria.add(needing(need))));
        selector.optional("q")
                .ifPresent(text -> criteria.add(new Criterion.Matching(Text.name(text.path(), text.text()))));
        if (!selector.isTrue("all") && criteria.isEmpty()) {
            throw empty();
        }
        return new DeviceFilter(criteria);
    }

    static Problem empty() {
        return Problem.invalid(
                "selector", "This is empty. Give devices, tags or model; the whole fleet is {\"all\":true}.");
    }

    static Set<DeviceId> ids(JsonInput list) {
        Set<DeviceId> ids = list.items().stream()
                .map(id -> DeviceId.parse(id.path(), id.text()))
                .collect(toSet());
        if (ids.isEmpty()) {
            throw Problem.invalid(list.path(), "List at least one device.");
        }
        return ids;
    }

    enum Attention {
        SILENT,
        LOW_BATTERY
    }

    /** A mistyped id would leave its device out without a word. */
    private void requireRegistered(Call call, JsonInput list) {
        Criterion.IdIn listed = new Criterion.IdIn(ids(list));
        DeviceFilter filter = DeviceFilter.of(listed);
        if (useCases.fleet().count(call.actor(), call.tenant(), filter)
                < listed.ids().size()) {
            Set<DeviceId> missing = new TreeSet<>(listed.ids());
            useCases.fleet()
                    .walk(
                            call.actor(),
                            call.tenant(),
                            filter,
                            null,
                            listed.ids().size())
                    .forEach(found -> missing.remove(found.device().id()));
            throw Problem.invalid(
                    list.path(),
                    "These are not registered: " + Text.note(missing.toString())
                            + ". Register them, or leave them out.");
        }
    }

    private static Criterion firmware(JsonInput given, boolean ofOneModel) {
        if (given.node().isTextual()) {
            return given.as(version -> running(version.text()));
        }
        Versions range = SelectorJson.range(given);
        SelectorRules.checkRange(range, ofOneModel);
        return new Criterion.RunningWithin(range);
    }

    private static Criterion running(String version) {
        return new Criterion.Running(version.equals("unknown") ? null : Version.parse(version));
    }

    private static List<Attention> needs(JsonInput given) {
        return (given.node().isArray() ? given.items() : List.of(given))
                .stream().map(need -> need.code(Attention.class)).distinct().toList();
    }

    private Criterion needing(Attention need) {
        return switch (need) {
            case SILENT -> new Criterion.SilentAt(clock.instant());
            case LOW_BATTERY -> new Criterion.LowBattery();
        };
    }

    private Criterion model(String name) {
        return new Criterion.OfModel(useCases.drivers().of(name).model());
    }

    private static Criterion tag(String text) {
        int colon = text.indexOf(':');
        if (colon < 1) {
            throw Problem.invalid("tag", "Write it as key:value, such as kind:freezer.");
        }
        return new Criterion.Tagged(text.substring(0, colon), text.substring(colon + 1));
    }
}
