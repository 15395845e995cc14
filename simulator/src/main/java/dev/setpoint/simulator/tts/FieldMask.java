package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The dotted paths of the members that a call reads or writes. */
record FieldMask(List<String> paths) {

    static FieldMask inBody(JsonNode body) {
        List<String> paths = new ArrayList<>();
        body.at("/field_mask/paths").forEach(path -> paths.add(path.asText()));
        return new FieldMask(paths);
    }

    static FieldMask inQuery(Request request) {
        return new FieldMask(request.parameters().stream()
                .filter(each ->
                        each.getKey().equals("field_mask") || each.getKey().equals("field_mask.paths"))
                .flatMap(each -> Arrays.stream(each.getValue().split(",")))
                .filter(path -> !path.isEmpty())
                .toList());
    }

    /** A path also covers what lies below it. */
    boolean covers(String path) {
        return paths.stream().anyMatch(each -> path.equals(each) || path.startsWith(each + "."));
    }

    /** Copies the top-level members that the paths lead into. One that the source lacks is cleared. */
    ObjectNode copy(JsonNode source, ObjectNode target) {
        for (String path : paths) {
            String member = path.split("\\.", 2)[0];
            if (source.hasNonNull(member)) {
                target.set(member, source.path(member).deepCopy());
            } else if (!member.equals("ids")) {
                target.remove(member);
            }
        }
        return target;
    }
}
