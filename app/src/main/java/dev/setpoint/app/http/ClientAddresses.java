package dev.setpoint.app.http;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.common.AddressRange;
import io.micronaut.http.HttpRequest;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells who is calling. Anyone can write {@code X-Forwarded-For}, so it counts only as far as trusted proxies wrote it. */
@Singleton
public final class ClientAddresses {
    /** Some proxies add the client's port. */
    private static final Pattern WITH_PORT = Pattern.compile("^(\\[.*]|[\\d.]+):\\d+$");

    private final List<AddressRange> proxies;

    ClientAddresses(Settings settings) {
        this.proxies = settings.trustedProxies();
    }

    public InetAddress of(HttpRequest<?> request) {
        return behind(
                request.getRemoteAddress().getAddress(), request.getHeaders().getAll("X-Forwarded-For"));
    }

    /** Each proxy appends its own caller, so the chain is read from its end. */
    InetAddress behind(InetAddress peer, List<String> forwardedFor) {
        String[] hops = String.join(",", forwardedFor).split(",", -1);
        InetAddress client = peer;
        for (int hop = hops.length - 1; hop >= 0 && isProxy(client); hop--) {
            Optional<InetAddress> caller = literal(hops[hop].strip());
            if (caller.isEmpty()) {
                break;
            }
            client = caller.get();
        }
        return client;
    }

    private boolean isProxy(InetAddress address) {
        return proxies.stream().anyMatch(range -> range.contains(AddressRange.bitsOf(address)));
    }

    private static Optional<InetAddress> literal(String hop) {
        return AddressRange.address(WITH_PORT.matcher(hop).replaceFirst("$1").replaceAll("^\\[|]$", ""));
    }
}
