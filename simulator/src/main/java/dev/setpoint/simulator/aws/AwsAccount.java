package dev.setpoint.simulator.aws;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Post;
import dev.setpoint.simulator.server.BaseApplication;
import dev.setpoint.simulator.server.CommonFaults;
import dev.setpoint.simulator.server.Devices;
import dev.setpoint.simulator.server.World;
import java.net.URI;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** An account whose rule selects every member of an uplink. {@link #queued} includes what awaits an ACK. Thread-safe. */
public final class AwsAccount extends BaseApplication<WirelessDevice, CommonFaults> {
    static final String REGION = "eu-west-1";
    static final String CONFIRM_PATH = "/confirmdestination/";
    private static final int WEBHOOK_ATTEMPTS = 3;

    final String accessKeyId;
    final String secretAccessKey;
    final String confirmationToken;
    volatile boolean enableUrlFetched;

    AwsAccount(World world, URI url, String accessKeyId, String secretAccessKey) {
        super(world, url, REGION, accessKeyId + ":" + secretAccessKey, new CommonFaults());
        this.accessKeyId = accessKeyId;
        this.secretAccessKey = secretAccessKey;
        confirmationToken = "AYADe" + world.uuid("confirmation " + accessKeyId);
        webhook().attemptsOnServerError(WEBHOOK_ATTEMPTS);
    }

    /**
     * Posts the request to confirm the destination, waits for the answer, and returns the token. The webhook's headers
     * belong to the rule, not to the destination, so they are not sent. Uplinks flow with or without it.
     */
    public String sendDestinationConfirmation() {
        ObjectNode json = Json.object()
                .put("arn", "arn:aws:iot:" + REGION + ":123456789012:ruledestination/http/" + world.uuid(accessKeyId))
                .put("confirmationToken", confirmationToken)
                .put("enableUrl", url() + CONFIRM_PATH + confirmationToken)
                .put("messageType", "DestinationConfirmation");
        webhook()
                .postWithOtherHeaders(
                        "/",
                        Map.of("x-amz-rules-engine-message-type", "DestinationConfirmation"),
                        new Post("confirmation", "confirmationToken=" + confirmationToken, Json.text(json)));
        return confirmationToken;
    }

    public boolean enableUrlWasFetched() {
        return enableUrlFetched;
    }

    /** Adds devices that never join. */
    public void addIdleDevices(int count) {
        devices.addIdle(count);
    }

    @Override
    protected WirelessDevice newDevice(String devEui, String name) {
        SplittableRandom dice = world.dice("server " + accessKeyId + " " + devEui);
        return new WirelessDevice(devEui, name, world.timeline(), newPublisher(dice.split()), dice);
    }

    Devices<WirelessDevice> devices() {
        return devices;
    }

    String push(Supplier<String> queueing) {
        return pushWithFaults(
                AwsError.THROTTLING.answer("Rate exceeded"), AwsError.INTERNAL.refusal("Internal error"), queueing);
    }
}
