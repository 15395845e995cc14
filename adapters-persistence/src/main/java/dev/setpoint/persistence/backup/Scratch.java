package dev.setpoint.persistence.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder for work in progress, which only its owner can enter. It lies beside the result, so a rename finishes. */
record Scratch(Path folder) implements AutoCloseable {

    static Scratch within(Path parent) throws IOException {
        return new Scratch(Files.createTempDirectory(parent, ".setpoint-"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
