package dev.setpoint.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.profile.ProfileFiles;
import dev.setpoint.domain.profile.ProfileFormat;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.domain.profile.Revision;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Profiles and their files. Nothing here moves a device: {@link RolloutController} has the routes that do. */
@Api
@Controller(Api.TENANT + "/profiles")
final class ProfileController {
    private static final String RECHECK = "recheckSeconds";
    private static final String YAML = "application/yaml";

    private final Profiles profiles;
    private final ProfileFiles files;

    ProfileController(UseCases useCases) {
        this.profiles = useCases.profiles();
        this.files = useCases.profileFiles();
    }

    record ImportJson(long created, long revised, long unchanged, List<EntryJson> profiles) {}

    record EntryJson(String name, String effect, List<ProfileJson.DifferenceJson> differences) {}

    record NewProfile(
            String name,
            Selections.StandingSelector selector,
            @About(RolloutInput.SETTINGS) Map<String, Object> settings,
            @JsonUnwrapped Details details) {}

    record ProfileChanges(
            @Nullable String name,
            Selections.@Nullable StandingSelector selector,
            @Nullable Map<String, Object> settings,
            @JsonUnwrapped Details details,
            @About("The revision that was edited") @Nullable Integer basedOn) {}

    record Details(
            @Nullable Integer priority,
            ProfileJson.@Nullable Drift drift,
            @Nullable Integer recheckSeconds,
            @Nullable String comment) {}

    record ImportQuery(@Nullable Boolean dryRun) {}

    @Described(value = "Add a profile", body = NewProfile.class, status = 201)
    @Post
    HttpResponse<ProfileJson> create(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        Definition definition = new Definition(
                body.text("name"),
                SelectorJson.read(body.required("selector")),
                body.optionalInteger("priority").orElse(0),
                SettingsJson.read(body.required("settings")),
                drift(body, DriftHandling.REPORT));
        return HttpResponse.created(ProfileJson.of(profiles.create(
                call.actor(), tenant, definition, body.optionalText("comment").orElse(""))));
    }

    @Described("List the profiles")
    @Get
    Listing<ProfileJson> list(Call call) {
        return call.page(profiles.list(call.actor(), call.tenant()), ProfileJson::of);
    }

    @Described(value = "Show a profile's newest revision", tagged = true)
    @Get("/{id}")
    HttpResponse<ProfileJson> get(Call call, String id) {
        return tagged(profiles.get(call.actor(), call.tenant(), profile(id)));
    }

    /** A member that is left out stays as it is, and one that is given is replaced as a whole. */
    @Described(value = "Revise a profile", body = ProfileChanges.class, tagged = true)
    @Patch("/{id}")
    HttpResponse<ProfileJson> revise(Call call, String id) {
        Revision newest = profiles.get(call.actor(), call.tenant(), profile(id)).newest();
        Definition old = newest.definition();
        JsonInput body = call.body();
        Editions.requireUnchanged(call, newest.number());
        Definition changed = new Definition(
                body.optionalText("name").orElse(old.name()),
                body.optional("selector").map(SelectorJson::read).orElse(old.selector()),
                body.optionalInteger("priority").orElse(old.priority()),
                body.optional("settings").map(SettingsJson::read).orElse(old.settings()),
                drift(body, old.drift()));
        return tagged(profiles.revise(
                call.actor(),
                call.tenant(),
                newest.profile(),
                changed,
                body.optionalText("comment").orElse(""),
                body.optionalInteger("basedOn").orElse(newest.number())));
    }

    @Described(value = "Delete a profile that is not in force", status = 204)
    @Delete("/{id}")
    HttpStatus delete(Call call, String id) {
        profiles.delete(call.actor(), call.tenant(), profile(id));
        return HttpStatus.NO_CONTENT;
    }

    @Described("List a profile's revisions, newest first")
    @Get("/{id}/revisions")
    Listing<ProfileJson.Step> revisions(Call call, String id) {
        return call.page(profiles.history(call.actor(), call.tenant(), profile(id)), ProfileJson.Step::of);
    }

    @Described(value = "Download the profiles", gives = YAML)
    @Get("/export")
    @Produces(MediaType.ALL)
    HttpResponse<byte[]> export(Call call) {
        return Downloads.attachment(files.export(call.actor(), call.tenant()).getBytes(UTF_8), YAML, "profiles.yaml");
    }

    @Described(value = "Import profiles", query = ImportQuery.class, takes = YAML)
    @Post("/import")
    ImportJson load(Call call) {
        TenantId tenant = call.tenant();
        call.refuseOtherQueries();
        List<ProfileFiles.Entry> entries =
                files.load(call.actor(), tenant, call.file(ProfileFormat.MAX_BYTES), call.flag("dryRun"));
        return new ImportJson(
                count(entries, ProfileFiles.Effect.CREATED),
                count(entries, ProfileFiles.Effect.REVISED),
                count(entries, ProfileFiles.Effect.UNCHANGED),
                entries.stream()
                        .map(entry -> new EntryJson(
                                entry.name(),
                                Codes.of(entry.effect()),
                                ProfileJson.DifferenceJson.of(entry.differences())))
                        .toList());
    }

    private static HttpResponse<ProfileJson> tagged(Profiles.Summary summary) {
        return Editions.tagged(ProfileJson.of(summary), summary.newest().number());
    }

    private static DriftHandling drift(JsonInput body, DriftHandling old) {
        return new DriftHandling(
                body.optional("drift")
                        .map(drift -> drift.code(ProfileJson.Drift.class) == ProfileJson.Drift.REPAIR)
                        .orElse(old.repair()),
                body.has(RECHECK) ? body.optionalSeconds(RECHECK).orElse(null) : old.recheck());
    }

    private static long count(List<ProfileFiles.Entry> entries, ProfileFiles.Effect effect) {
        return entries.stream().filter(entry -> entry.effect() == effect).count();
    }

    private static UUID profile(String id) {
        return Ids.inAddress("profile", id);
    }
}
