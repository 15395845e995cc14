package dev.setpoint.outbound;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.stream.Stream;
import org.apache.hc.client5.http.DnsResolver;

/**
 * Gives the client only the addresses that the policy permits. The client connects to what it gets here, so a name
 * cannot resolve to one address for the check and to another for the call. Literal addresses come this way too.
 */
public record GuardedResolver(OutboundPolicy policy) implements DnsResolver {
    /** The host has no address that may be called. */
    public static final class Forbidden extends UnknownHostException {
        private static final long serialVersionUID = 1L;

        /** Returns the cause and the remedy, for the user. */
        public String explanation(String host) {
            return host + " is not a public address. To allow it, add it to " + OutboundPolicy.VARIABLE
                    + " and restart Setpoint.";
        }
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] permitted = Stream.of(InetAddress.getAllByName(host))
                .filter(address -> policy.permits(host, address))
                .toArray(InetAddress[]::new);
        if (permitted.length == 0) {
            throw new Forbidden();
        }
        return permitted;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }
}
