package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Request;
import dev.setpoint.simulator.http.Response;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks a request's key against the application that its path names first. */
final class Access {
    private final Collection<TtsApplication> applications;

    Access(Collection<TtsApplication> applications) {
        this.applications = applications;
    }

    TtsApplication require(Request request, Right... needed) {
        String key = knownKey(request);
        TtsApplication application = named(request)
                .filter(each -> each.rightsOf(key).isPresent())
                .orElseThrow(() -> TtsError.noRights(request.pathPart(0)).refusal());
        if (!application.rightsOf(key).orElseThrow().containsAll(List.of(needed))) {
            throw TtsError.insufficientRights(application.id()).refusal();
        }
        return application;
    }

    Response listRights(Request request) {
        String key = knownKey(request);
        TtsApplication application = named(request).orElseThrow(TtsError.NO_APPLICATION::refusal);
        ObjectNode json = Json.object();
        application.rightsOf(key).orElse(Set.of()).stream().map(Right::fullName).forEach(json.putArray("rights")::add);
        return Response.json(200, json);
    }

    private String knownKey(Request request) {
        String key = request.bearerToken("Authorization").orElseThrow(TtsError.NO_TOKEN::refusal);
        if (applications.stream().allMatch(each -> each.rightsOf(key).isEmpty())) {
            throw TtsError.UNKNOWN_KEY.refusal();
        }
        return key;
    }

    private Optional<TtsApplication> named(Request request) {
        return applications.stream()
                .filter(each -> each.id().equals(request.pathPart(0)))
                .findFirst();
    }
}
