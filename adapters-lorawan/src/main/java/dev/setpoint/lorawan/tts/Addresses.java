package dev.setpoint.lorawan.tts;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.lorawan.wire.Urls;
import dev.setpoint.outbound.OutboundHttp;
import java.net.URI;
import java.util.Locale;
import java.util.regex.Pattern;

/** The server's address and ids, and the URL that they make. */
final class Addresses {
    private static final String API = "/api/v3";
    private static final String CLOUD = ".cloud.thethings.industries";
    private static final Pattern HOSTED_CLUSTER = Pattern.compile(
            "^(https://(?:[^./]+\\.)?)[^./]+(\\.cloud\\.thethings\\.(?:network|industries)[:/])",
            Pattern.CASE_INSENSITIVE);
    private static final int MAX_ID_LENGTH = 36;
    private static final Pattern ID = Pattern.compile("[a-z0-9](?:-?[a-z0-9])+");
    private static final Pattern CONSOLE_PATH = Pattern.compile("/console(/.*)?");

    private Addresses() {}

    static void checkBaseUrl(URI url) {
        if (!OutboundHttp.isHttp(url)) {
            throw badUrl("This is not a web address.");
        }
        if (url.getRawUserInfo() != null || url.getRawQuery() != null || url.getRawFragment() != null) {
            throw badUrl("Leave out the user name, and anything from ? or # on.");
        }
        if (CONSOLE_PATH.matcher(url.getRawPath()).matches()) {
            throw badUrl("This is a page of the Console.");
        }
        boolean hosted = isCommunityNetwork(url) || host(url).endsWith(CLOUD);
        if (hosted && !url.getScheme().equalsIgnoreCase("https")) {
            throw badUrl("Without https the API key would travel unencrypted.");
        }
    }

    static void checkApplicationId(String id) {
        checkId("applicationId", "an application id", id);
    }

    static void checkDeviceId(String id) {
        checkId("networkId", "an end device id", id);
    }

    static boolean isId(String id) {
        return id.length() <= MAX_ID_LENGTH && ID.matcher(id).matches();
    }

    static boolean isCommunityNetwork(URI url) {
        return host(url).endsWith(".cloud.thethings.network");
    }

    /**
     * Returns the URL of a device's queue, or of an operation on it.
     *
     * @throws Problem if a part could not be right, and so might lead somewhere else
     */
    static URI of(DeviceQueue queue, String operation) {
        checkDeviceId(queue.networkId());
        return onCluster(
                queue.server(),
                "/as/applications/%s/devices/%s/down%s"
                        .formatted(queue.server().applicationId(), queue.networkId(), operation));
    }

    static URI onCluster(ServerAccess server, String path) {
        checkBaseUrl(server.baseUrl());
        checkApplicationId(server.applicationId());
        String base = Urls.trimmed(server.baseUrl());
        return URI.create((Urls.path(server.baseUrl()).endsWith(API) ? base : base + API) + path);
    }

    /** The hosted networks keep applications and devices on eu1, whichever cluster serves them. */
    static URI onRegistry(ServerAccess server, String path) {
        return URI.create(
                HOSTED_CLUSTER.matcher(onCluster(server, path).toString()).replaceFirst("$1eu1$2"));
    }

    /** The user is the application, with its tenant on a hosted network. */
    static Broker broker(URI url, String applicationId) {
        String host = host(url);
        String user = isCommunityNetwork(url)
                ? applicationId + "@ttn"
                : host.endsWith(CLOUD) ? applicationId + "@" + host.substring(0, host.indexOf('.')) : applicationId;
        return new Broker(Urls.brokerAt(url), user, "v3/" + user + "/devices/#", "");
    }

    private static void checkId(String field, String what, String id) {
        if (!isId(id)) {
            throw Problem.invalid(
                    field,
                    Text.quoted(id) + " is not " + what + " of The Things Stack. Copy it from the Console: up to "
                            + MAX_ID_LENGTH + " lower-case letters, digits and single inner hyphens.");
        }
    }

    private static String host(URI url) {
        return requireNonNullElse(url.getHost(), "").toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    }

    private static Problem badUrl(String cause) {
        return Problem.invalid(
                "baseUrl", cause + " Give the cluster's address, such as https://eu1.cloud.thethings.network.");
    }
}
