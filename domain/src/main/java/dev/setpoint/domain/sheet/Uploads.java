package dev.setpoint.domain.sheet;

import dev.setpoint.domain.common.Problem;
import java.io.InputStream;

/** Takes files in, in any of the forms in which people keep a list of devices. */
public interface Uploads {
    int MAX_MEGABYTES = 50;
    int MAX_BYTES = MAX_MEGABYTES << 20;

    /** Keeps the bytes outside the heap. It refuses them as soon as they pass {@link #MAX_BYTES}. */
    Upload receive(InputStream bytes);

    static Problem tooLarge() {
        return Problem.of(
                Problem.Kind.TOO_LARGE,
                "The file is over the limit of " + MAX_MEGABYTES + " MB. Split it, and import each part.");
    }
}
