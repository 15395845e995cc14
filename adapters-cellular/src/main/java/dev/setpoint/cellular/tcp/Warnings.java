package dev.setpoint.cellular.tcp;

import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.Sender;
import java.net.InetAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs each kind of trouble at most once a minute, since strangers can cause it at will. */
final class Warnings {
    private static final Logger LOG = LoggerFactory.getLogger(CellularListener.class);
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private final Clock wall;
    private final Map<String, Instant> lastLogged = new HashMap<>();

    Warnings(Clock wall) {
        this.wall = wall;
    }

    void refused(DeviceId id, InetAddress source) {
        warn(
                "Refused IMEI {} from {}: it is not registered, or that is none of its connection's source networks",
                id,
                source.getHostAddress());
    }

    void full(InetAddress source) {
        warn(
                "Refused a connection from {}: too many are open, or have yet to name their device",
                source.getHostAddress());
    }

    void failed(InetAddress source, RuntimeException failure) {
        warn("Closed the connection from {} after a failure", source.getHostAddress(), failure);
    }

    void notStored(Sender sender) {
        warn("An event of IMEI {} could not be stored", String.valueOf(sender.id()));
    }

    private synchronized void warn(String format, Object... arguments) {
        Instant now = wall.instant();
        Instant last = lastLogged.get(format);
        if (last == null || Duration.between(last, now).abs().compareTo(PAUSE) >= 0) {
            lastLogged.put(format, now);
            LOG.warn(format, arguments);
        }
    }
}
