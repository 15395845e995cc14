package dev.setpoint.outbound;

import dev.setpoint.domain.common.AddressRange;
import dev.setpoint.domain.common.Text;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which addresses a tenant's connection may reach: the public internet, and whatever the installation allows. */
public final class OutboundPolicy {
    static final String VARIABLE = "SETPOINT_OUTBOUND_ALLOW";

    /** The last label has a letter, so that a mistyped address does not pass for a name. */
    private static final Pattern HOST_NAME =
            Pattern.compile("([a-z0-9_-]{1,63}\\.){0,30}(?=[0-9_-]*[a-z])[a-z0-9_-]{1,63}");

    private static final List<AddressRange> UNICAST = ranges("0.0.0.0/0", "2000::/3");

    /** IPv6 loopback, link-local, unique-local and multicast addresses are all outside {@link #UNICAST}. */
    private static final List<AddressRange> NOT_PUBLIC = ranges(
            "0.0.0.0/8", // unspecified
            "10.0.0.0/8", // private
            "100.64.0.0/10", // carrier-grade NAT
            "127.0.0.0/8", // loopback
            "169.254.0.0/16", // link-local
            "172.16.0.0/12", // private
            "192.0.0.0/24", // protocol assignments
            "192.168.0.0/16", // private
            "198.18.0.0/15", // benchmarking
            "224.0.0.0/3", // multicast, reserved and broadcast
            "2001::/32"); // Teredo tunnels

    /** NAT64 and 6to4 addresses lead to the IPv4 address within them. */
    private static final List<AddressRange> TRANSLATED = ranges("64:ff9b::/96", "2002::/16");

    private final Set<String> hosts;
    private final List<AddressRange> ranges;

    private OutboundPolicy(Set<String> hosts, List<AddressRange> ranges) {
        this.hosts = Set.copyOf(hosts);
        this.ranges = List.copyOf(ranges);
    }

    /**
     * Reads comma-separated host names, addresses and CIDR ranges. An empty list allows only public addresses.
     *
     * @throws IllegalArgumentException naming the entry that is none of these
     */
    public static OutboundPolicy parse(String allowList) {
        Set<String> hosts = new HashSet<>();
        List<AddressRange> ranges = new ArrayList<>();
        for (String untrimmed : allowList.split(",", -1)) {
            String entry = untrimmed.strip();
            Optional<AddressRange> range = AddressRange.parse(entry);
            if (range.isPresent()) {
                ranges.add(range.get());
            } else if (HOST_NAME.matcher(canonical(entry)).matches()) {
                hosts.add(canonical(entry));
            } else if (!entry.isEmpty()) {
                throw new IllegalArgumentException(VARIABLE + ": " + Text.quoted(entry)
                        + " is not a host name, an address or a CIDR range. Write it like tts.internal or 10.0.0.0/8.");
            }
        }
        return new OutboundPolicy(hosts, ranges);
    }

    /** Tells whether a call may go to this address, which is one that the host resolved to. */
    boolean permits(String host, InetAddress address) {
        BigInteger bits = AddressRange.bitsOf(address);
        BigInteger target = TRANSLATED.stream()
                .filter(range -> range.contains(bits))
                .findFirst()
                .map(range -> range.ipv4Within(bits))
                .orElse(bits);
        boolean isPublic = isIn(UNICAST, target) && !isIn(NOT_PUBLIC, target);
        return isPublic || isIn(ranges, target) || isIn(ranges, bits) || hosts.contains(canonical(host));
    }

    private static boolean isIn(List<AddressRange> ranges, BigInteger address) {
        return ranges.stream().anyMatch(range -> range.contains(address));
    }

    private static String canonical(String host) {
        return host.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    }

    private static List<AddressRange> ranges(String... ranges) {
        return Stream.of(ranges).map(AddressRange::of).toList();
    }
}
