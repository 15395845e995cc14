package dev.setpoint.ui.connection;

import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.network.ServerKind;

/**
 * What the form asks of each kind of server, in that server's own terms.
 *
 * @param application the label of the application id; empty if the server has none to ask for
 */
record ServerWords(
        String usualAddress,
        String addressHelp,
        String application,
        String applicationHelp,
        String key,
        String keyHelp,
        String brokerHelp) {
    static ServerWords of(ServerKind kind) {
        return switch (kind) {
            case TTS ->
                new ServerWords(
                        "https://eu1.cloud.thethings.network",
                        "The cluster that your devices are on",
                        "Application ID",
                        "",
                        "API key",
                        "Make one under the application's API keys, and grant it all application rights.",
                        "Left empty, it is the cluster's own broker, with the API key as its password.");
            case CHIRPSTACK ->
                new ServerWords(
                        "",
                        "That of ChirpStack's web pages or of its REST proxy. It may have a path.",
                        "Application ID",
                        "The UUID at the top of the application's page",
                        "API key",
                        "Make one under the tenant's API keys. It must not be read-only.",
                        "The broker that ChirpStack publishes to. Left empty, it is on ChirpStack's host.");
            case AWS ->
                new ServerWords(
                        "https://api.iotwireless.eu-west-1.amazonaws.com",
                        "With your region in it",
                        "Region",
                        "Needed only if the address does not name it",
                        "Access key",
                        "Its ID, a colon, and its secret.",
                        "");
            case CELLULAR -> throw NetworkServers.noneForDialIn();
            case HELIUM ->
                new ServerWords(
                        "",
                        "The address at which you sign in to the Console",
                        "",
                        "",
                        "API key",
                        "Make one under My Account. It serves to list devices.",
                        "");
        };
    }

    boolean offersMqtt() {
        return !brokerHelp.isEmpty();
    }

    /** Only the servers that Setpoint hears by MQTT also let it create webhooks and devices. */
    boolean isManaged() {
        return offersMqtt();
    }
}
