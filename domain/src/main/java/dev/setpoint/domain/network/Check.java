package dev.setpoint.domain.network;

/** One finding of a connection's test, with the remedy if it is bad. */
public record Check(Subject subject, Result result, String detail) {
    /** What was tried. */
    public enum Subject {
        ADDRESS,
        KEY,
        APPLICATION,
        RIGHTS,
        CLUSTER,
        EVENTS
    }

    /** A warning leaves the main job working. */
    public enum Result {
        OK,
        WARNING,
        FAILED
    }

    public static Check ok(Subject subject, String detail) {
        return new Check(subject, Result.OK, detail);
    }

    public static Check failed(Subject subject, String detail) {
        return new Check(subject, Result.FAILED, detail);
    }
}
