package dev.setpoint.domain.notice;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.Selector;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A place that messages go to. Its secrets are kept apart, as an {@link Endpoint}.
 *
 * @param recipients empty unless it is for mail
 * @param host all of its address that may be shown; empty for mail
 * @param devices whose readings it gets, if its kind takes readings
 */
public record Destination(
        TenantId tenant,
        UUID id,
        String name,
        Kind kind,
        List<String> recipients,
        String host,
        Manners manners,
        Selector devices,
        boolean enabled) {
    public Destination {
        recipients = List.copyOf(recipients);
    }

    /** How it is reached, and what it expects. */
    public enum Kind {
        EMAIL("Email"),
        WEBHOOK("Webhook"),
        SLACK("Slack"),
        TEAMS("Teams"),
        READINGS("Readings to a URL"),
        DATACAKE("Datacake");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** Tells whether it gets readings, and so no alarms. */
        public boolean takesReadings() {
            return this == READINGS || this == DATACAKE;
        }
    }

    public String addressInWords() {
        return kind == Kind.EMAIL ? String.join(", ", recipients) : host;
    }

    public Lane lane() {
        return new Lane(tenant, id);
    }

    public String inWords() {
        return name + ", " + kind.label() + ": " + addressInWords()
                + (kind.takesReadings() ? ", of " + devices.inWords(Map.of()) : ", " + manners.inWords())
                + (enabled ? "" : "; switched off");
    }
}
