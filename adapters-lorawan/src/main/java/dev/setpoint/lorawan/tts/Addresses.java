package dev.setpoint.lorawan.tts;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.lorawan.outbound.OutboundHttp;
import java.net.URI;
import java.util.Locale;
import java.util.regex.Pattern;

/** The server's address and ids, and the URL that they make. */
final class Addresses {
    private static final String API = "/api/v3";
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
        boolean hosted = isCommunityNetwork(url) || host(url).endsWith(".cloud.thethings.industries");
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
        checkBaseUrl(queue.baseUrl());
        checkApplicationId(queue.applicationId());
        checkDeviceId(queue.networkId());
        String base = queue.baseUrl().toString().replaceFirst("/+$", "");
        String root = queue.baseUrl().getRawPath().replaceFirst("/+$", "").endsWith(API) ? base : base + API;
        return URI.create("%s/as/applications/%s/devices/%s/down%s"
                .formatted(root, queue.applicationId(), queue.networkId(), operation));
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
