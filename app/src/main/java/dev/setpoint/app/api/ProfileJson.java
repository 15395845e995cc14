package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.profile.Difference;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.domain.profile.Revision;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A profile's newest revision, and how far the profile has spread.
 *
 * @param rollout one of it that is not over
 */
record ProfileJson(
        UUID id,
        int revision,
        @JsonUnwrapped Content content,
        String appliesTo,
        @Nullable Integer revisionInForce,
        @Nullable UUID rollout,
        long matching,
        long carrying) {

    enum Drift {
        REPORT,
        REPAIR
    }

    record Content(
            String name,
            SelectorJson selector,
            int priority,
            Map<String, Object> settings,
            String drift,
            @Nullable Long recheckSeconds) {
        static Content of(Definition definition) {
            Duration recheck = definition.drift().recheck();
            return new Content(
                    definition.name(),
                    SelectorJson.of(definition.selector()),
                    definition.priority(),
                    SettingsJson.write(definition.settings()),
                    Codes.of(definition.drift().repair() ? Drift.REPAIR : Drift.REPORT),
                    recheck == null ? null : recheck.toSeconds());
        }
    }

    record Step(
            int revision,
            String author,
            Instant savedAt,
            String comment,
            @JsonUnwrapped Content content,
            List<DifferenceJson> differences) {
        static Step of(Profiles.Step step) {
            Revision revision = step.revision();
            return new Step(
                    revision.number(),
                    revision.author(),
                    revision.at(),
                    revision.comment(),
                    Content.of(revision.definition()),
                    DifferenceJson.of(step.differences()));
        }
    }

    record DifferenceJson(
            String subject,
            @Nullable String before,
            @Nullable String after) {
        static List<DifferenceJson> of(List<Difference> differences) {
            return differences.stream()
                    .map(each -> new DifferenceJson(each.subject(), each.before(), each.after()))
                    .toList();
        }
    }

    static ProfileJson of(Profiles.Summary summary) {
        Revision newest = summary.newest();
        return new ProfileJson(
                newest.profile(),
                newest.number(),
                Content.of(newest.definition()),
                summary.appliesTo(),
                summary.inForce(),
                summary.underWay() == null ? null : summary.underWay().id(),
                summary.matching(),
                summary.carrying());
    }
}
