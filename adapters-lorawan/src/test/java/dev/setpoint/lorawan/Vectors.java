package dev.setpoint.lorawan;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Published payloads and events, kept in a folder beside the repository. Tests that need them skip without it. */
public final class Vectors {
    private static final Path FOLDER = Path.of("../../shared/vectors");

    private Vectors() {}

    public static Path path(String name) {
        assumeTrue(Files.isDirectory(FOLDER), "There is no ../shared/vectors beside the repository");
        return FOLDER.resolve(name);
    }
}
