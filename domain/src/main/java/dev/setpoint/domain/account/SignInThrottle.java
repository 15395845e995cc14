package dev.setpoint.domain.account;

import dev.setpoint.domain.common.Problem;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Limits guesses at one account's password, and one client's guesses at many. */
final class SignInThrottle {
    private static final int MAX_PER_NAME = 10;
    private static final int MAX_PER_CLIENT = 50;
    private static final Duration WINDOW = Duration.ofMinutes(5);
    /** One subscriber has a whole /64. */
    private static final int IPV6_NETWORK_BYTES = 8;

    private final Map<String, Tries> byUsername = new LinkedHashMap<>();
    private final Map<String, Tries> byClient = new LinkedHashMap<>();

    private record Tries(int count, Instant until) {
        Tries plus(int more) {
            return new Tries(count + more, until);
        }
    }

    /** Counts a try before the password is checked, so that parallel guesses count too. */
    synchronized void admit(String username, InetAddress client, Instant now) {
        // The client first: one that is refused must not go on to lock other people's names.
        if (count(byClient, network(client), now) > MAX_PER_CLIENT) {
            throw tooMany("from your address");
        }
        if (count(byUsername, username, now) > MAX_PER_NAME) {
            throw tooMany("for this name");
        }
    }

    /** The client gets back only this try, or signing in to an account of its own would buy it more guesses. */
    synchronized void succeeded(String username, InetAddress client) {
        forgive(username);
        byClient.computeIfPresent(network(client), (network, tries) -> tries.plus(-1));
    }

    synchronized void forgive(String username) {
        byUsername.remove(username);
    }

    /** The map is in the order of first tries, which is also the order in which they lapse. */
    private static int count(Map<String, Tries> tries, String key, Instant now) {
        Iterator<Tries> oldestFirst = tries.values().iterator();
        while (oldestFirst.hasNext() && !oldestFirst.next().until().isAfter(now)) {
            oldestFirst.remove();
        }
        return tries.merge(key, new Tries(1, now.plus(WINDOW)), (old, fresh) -> old.plus(1))
                .count();
    }

    private static String network(InetAddress client) {
        return client instanceof Inet6Address
                ? HexFormat.of().formatHex(client.getAddress(), 0, IPV6_NETWORK_BYTES)
                : client.getHostAddress();
    }

    private static Problem tooMany(String whose) {
        return Problem.of(Problem.Kind.TOO_MANY, "Too many wrong passwords " + whose + ". Try again in five minutes.");
    }
}
