package dev.setpoint.simulator.tts;

import java.util.Locale;

/** The kinds of event that the stand-in publishes. */
public enum TtsEventType {
    JOIN_ACCEPT,
    UPLINK_MESSAGE,
    DOWNLINK_QUEUED,
    DOWNLINK_SENT,
    DOWNLINK_ACK,
    DOWNLINK_NACK,
    DOWNLINK_FAILED;

    private final String member = name().toLowerCase(Locale.ROOT);

    /** The member of the JSON body that holds an event of this kind. */
    public String member() {
        return member;
    }

    String topicEnding() {
        return switch (this) {
            case JOIN_ACCEPT -> "join";
            case UPLINK_MESSAGE -> "up";
            default -> member.replace("downlink_", "down/");
        };
    }
}
