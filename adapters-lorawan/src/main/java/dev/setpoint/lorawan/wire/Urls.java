package dev.setpoint.lorawan.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.outbound.OutboundHttp;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Locale;

/** Builds the addresses of calls. */
public final class Urls {
    private Urls() {}

    /** Returns a base address, with whatever path it has, ready for a path to follow. */
    public static String trimmed(URI base) {
        return base.toString().replaceFirst("/+$", "");
    }

    public static String path(URI url) {
        return url.getRawPath().replaceFirst("/+$", "");
    }

    public static String encoded(String value) {
        return URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }

    /** Returns the standard address of a broker on a server's host. It has TLS if the server has. */
    public static URI brokerAt(URI server) {
        String host = server.getHost().toLowerCase(Locale.ROOT);
        return URI.create(
                "https".equalsIgnoreCase(server.getScheme())
                        ? "mqtts://" + host + ":8883"
                        : "mqtt://" + host + ":1883");
    }

    public static void checkBase(URI url, String remedy) {
        if (!OutboundHttp.isHttp(url)) {
            throw Problem.invalid("baseUrl", "This is not a web address. " + remedy);
        }
    }
}
