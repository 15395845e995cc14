package dev.setpoint.lorawan.tts;

import dev.setpoint.domain.network.Check;
import java.util.Set;

/** The rights that Setpoint can use, as the Console words them. */
enum Right {
    TRAFFIC_READ("Read application traffic", "commands cannot be followed", Check.Result.FAILED),
    TRAFFIC_DOWN_WRITE("Write downlink application traffic", "commands cannot be sent", Check.Result.FAILED),
    DEVICES_READ("View devices in application", "devices cannot be imported", Check.Result.WARNING),
    SETTINGS_BASIC("Edit basic application settings", "Setpoint cannot create its webhook", Check.Result.WARNING),
    DEVICES_WRITE("Create devices in application", "devices cannot be registered", Check.Result.WARNING),
    DEVICES_WRITE_KEYS("Edit device keys in application", "devices cannot be registered", Check.Result.WARNING);

    private static final String PREFIX = "RIGHT_APPLICATION_";

    private final String label;
    private final String loss;
    private final Check.Result gravity;

    Right(String label, String loss, Check.Result gravity) {
        this.label = label;
        this.loss = loss;
        this.gravity = gravity;
    }

    boolean isAmong(Set<String> granted) {
        return granted.contains(PREFIX + name()) || granted.contains(PREFIX + "ALL") || granted.contains("RIGHT_ALL");
    }

    Check missing() {
        return new Check(
                Check.Subject.RIGHTS, gravity, "The API key lacks the right \"" + label + "\", so " + loss + ".");
    }
}
