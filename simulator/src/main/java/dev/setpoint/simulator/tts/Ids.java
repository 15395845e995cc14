package dev.setpoint.simulator.tts;

import java.util.regex.Pattern;

/** The rule for the ids of applications, devices and webhooks. */
final class Ids {
    private static final Pattern ID = Pattern.compile("(?=.{3,36}$)[a-z0-9](?:-?[a-z0-9]){2,}");
    private static final String RULE = "3 to 36 lower-case letters, digits and single inner hyphens";

    private Ids() {}

    static String require(String what, String id) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException(what + " is " + RULE + ", not " + id);
        }
        return id;
    }

    static String requireInRequest(String field, String id) {
        if (!ID.matcher(id).matches()) {
            throw TtsError.invalid(field, "must be " + RULE).refusal();
        }
        return id;
    }
}
