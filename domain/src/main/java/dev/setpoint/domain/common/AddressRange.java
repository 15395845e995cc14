package dev.setpoint.domain.common;

import java.math.BigInteger;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CIDR range, held as IPv6 with IPv4 in its mapped form, so that both ways of writing an address compare equal. */
public record AddressRange(BigInteger network, int prefixLength) {
    private static final int BITS = 128;
    private static final int IPV4_BITS = 32;
    private static final BigInteger IPV4_MAPPED = BigInteger.valueOf(0xFFFF).shiftLeft(IPV4_BITS);
    private static final Pattern IPV4 = Pattern.compile("((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(\\.(?!$)|$)){4}");
    private static final Pattern IPV6_CHARACTERS = Pattern.compile("[0-9A-Fa-f:.]+");
    private static final Pattern FORM = Pattern.compile("\\[?([0-9A-Fa-f:.]+)]?(?:/(\\d{1,3}))?");

    /** Reads a range or a single address, without any look-up. */
    public static Optional<AddressRange> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String address = parts.group(1);
        int width = address.contains(":") ? BITS : IPV4_BITS;
        int length = parts.group(2) == null ? width : Integer.parseInt(parts.group(2));
        return address(address)
                .map(AddressRange::bitsOf)
                .filter(bits -> length <= width)
                .map(bits -> new AddressRange(bits, BITS - width + length));
    }

    public static AddressRange of(String text) {
        return parse(text).orElseThrow();
    }

    public static BigInteger bitsOf(InetAddress address) {
        BigInteger bits = new BigInteger(1, address.getAddress());
        return address instanceof Inet6Address ? bits : IPV4_MAPPED.or(bits);
    }

    /** Returns the IPv4 address that follows this range's prefix within an IPv6 address. */
    public BigInteger ipv4Within(BigInteger address) {
        BigInteger ipv4 = address.shiftRight(BITS - prefixLength - IPV4_BITS);
        return IPV4_MAPPED.or(ipv4.mod(BigInteger.ONE.shiftLeft(IPV4_BITS)));
    }

    public boolean contains(BigInteger address) {
        return address.xor(network).shiftRight(BITS - prefixLength).signum() == 0;
    }

    /** Reads an IPv4 or IPv6 address, without any look-up. */
    public static Optional<InetAddress> address(String text) {
        boolean ipv6 = text.contains(":");
        if (!(ipv6 ? IPV6_CHARACTERS : IPV4).matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            // In brackets, a text that is no address is refused instead of looked up.
            return Optional.of(InetAddress.getByName(ipv6 ? "[" + text + "]" : text));
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }
}
