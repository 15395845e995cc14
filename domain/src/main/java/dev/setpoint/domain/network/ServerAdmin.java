package dev.setpoint.domain.network;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.setting.FieldSpec;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The calls that set a connection up. They block, never run inside a transaction, and report a server's refusal as a
 * {@link Problem} of kind {@code UPSTREAM} that holds no secret.
 */
public interface ServerAdmin {
    int MAX_DEVICES = 100_000;

    /** Tries the address, the key and its rights, and changes nothing. It does not throw. */
    List<Check> test(ServerAccess server);

    /** Lists the application's devices, to the last page. */
    List<Listed> devices(ServerAccess server);

    /** Creates or renews Setpoint's own webhook. It returns why not, if that would disturb another or cannot be done. */
    default Optional<String> install(ServerAccess server, Hook hook) {
        return Optional.of("Setpoint cannot create a webhook on this server.");
    }

    /** Returns why the server is not calling a webhook, if it is one that can tell. */
    default Optional<String> webhookTrouble(ServerAccess server, URI webhook) {
        return Optional.empty();
    }

    /** Lists what a new device can be registered with: frequency plans, or device profiles. */
    default List<FieldSpec.Option> profiles(ServerAccess server) {
        throw cannotRegister();
    }

    /** Registers a device for over-the-air activation, whole or not at all, and returns the server's id for it. */
    default String register(ServerAccess server, NewDevice device) {
        throw cannotRegister();
    }

    private static Problem cannotRegister() {
        return Problem.conflict(
                "Setpoint registers devices on The Things Stack and ChirpStack only. Add it in this server's console, then import it.");
    }

    /** A device that the server has. */
    record Listed(DeviceId id, String networkId, String name) {}

    /** Setpoint's webhook for one connection. */
    record Hook(UUID connection, URI url, Secret secret) {}

    /**
     * A device with its key, which passes through and is not kept.
     *
     * @param joinEui 16 hex digits in upper case
     * @param appKey 32 hex digits in upper case
     * @param profile the code of one of the {@link #profiles}
     */
    record NewDevice(DeviceId id, String name, String joinEui, Secret appKey, String profile) {}
}
