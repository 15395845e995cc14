package dev.setpoint.domain.profile;

import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The text form of profiles, in which they can live in git. It names connections, since their ids differ between installations. */
public interface ProfileFormat {
    int MAX_BYTES = 1024 * 1024;

    String write(List<Definition> profiles, Map<UUID, String> connectionNames);

    /**
     * Reads a file as people save it. The values are not checked against any model yet.
     *
     * @throws Problem with the line and the cause, if it is too large or not of this format
     */
    List<Definition> read(byte[] file, Map<UUID, String> connectionNames);
}
