package dev.setpoint.persistence.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.firmware.Version;
import java.util.stream.Stream;

/** What devices are found and sorted by. Worked out here, since the databases differ on case and on the order of text. */
public final class SearchKeys {

    /** Parts the fields of the search text. No field can hold it, so no match spans two. */
    static final String SEPARATOR = "\n";

    private static final int VERSION_BASE = 1000;

    private SearchKeys() {}

    static String searchText(Registration registration) {
        Stream<String> own = Stream.of(
                registration.id().value(), registration.name(), requireNonNullElse(registration.networkId(), ""));
        return folded(Stream.concat(own, registration.tags().values().stream()).collect(joining(SEPARATOR)));
    }

    public static byte[] nameOrder(String name) {
        return folded(name).getBytes(UTF_8);
    }

    /** Folds letter by letter: in a whole string, a Greek sigma would depend on what follows it. */
    static String folded(String text) {
        var folded = new StringBuilder(text.length());
        text.codePoints().forEach(point -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(point))));
        return folded.toString();
    }

    /** These numbers are stored. The gaps leave room for new states. */
    static int rank(SyncState state) {
        return switch (state) {
            case DRIFTED -> 10;
            case FAILED -> 20;
            case UNSUPPORTED -> 30;
            case NEEDS_FIRMWARE -> 40;
            case PENDING -> 50;
            case UNCONFIRMED -> 60;
            case IN_SYNC -> 70;
            case UNMANAGED -> 80;
            case RETIRED -> 90;
        };
    }

    static SyncState state(int rank) {
        return Stream.of(SyncState.values())
                .filter(state -> rank(state) == rank)
                .findFirst()
                .orElseThrow();
    }

    static int rank(Version version) {
        return (version.major() * VERSION_BASE + version.minor()) * VERSION_BASE + version.patch();
    }

    public static Version version(int rank) {
        return new Version(rank / VERSION_BASE / VERSION_BASE, rank / VERSION_BASE % VERSION_BASE, rank % VERSION_BASE);
    }
}
