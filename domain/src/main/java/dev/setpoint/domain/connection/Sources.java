package dev.setpoint.domain.connection;

import dev.setpoint.domain.common.AddressRange;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.List;

/** The networks that a cellular connection's devices call from, as they were entered. */
public record Sources(List<String> ranges) {
    public static final Sources NONE = new Sources(List.of());
    public static final String FIELD = "allowedSources";

    private static final int MAX_RANGES = 100;

    public Sources {
        ranges = List.copyOf(ranges);
    }

    public static Sources parse(List<String> given) {
        List<String> ranges = given.stream().map(String::strip).distinct().toList();
        if (ranges.isEmpty() || ranges.size() > MAX_RANGES) {
            throw Problem.invalid(
                    FIELD,
                    "List from 1 to " + MAX_RANGES + " networks that the devices call from, such as 10.20.0.0/16.");
        }
        for (String range : ranges) {
            if (AddressRange.parse(range).isEmpty()) {
                throw Problem.invalid(
                        FIELD, Text.quoted(range) + " is not an address or a range. Write it like 10.20.0.0/16.");
            }
        }
        return new Sources(ranges);
    }

    public boolean contain(InetAddress address) {
        BigInteger bits = AddressRange.bitsOf(address);
        return ranges.stream().anyMatch(range -> AddressRange.of(range).contains(bits));
    }
}
