package dev.setpoint.lorawan.aws;

import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Listing;
import dev.setpoint.outbound.OutboundHttp;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import software.amazon.awssdk.http.SdkHttpMethod;

/** Sets up a connection to AWS. */
record AwsAdmin(OutboundHttp http) implements ServerAdmin {
    private static final String DEVICES = "/wireless-devices?wirelessDeviceType=LoRaWAN&maxResults=";
    private static final int OPERATIONS = 4;
    /** IAM is asked before the device is looked up, so calls for this one test a right and change nothing. */
    private static final String NO_DEVICE = "/wireless-devices/" + new UUID(0, 0) + "/data";

    @Override
    public List<Check> test(ServerAccess server) {
        SignedCalls calls = new SignedCalls(http, server);
        return CallFailed.inTest(checks -> {
            List<Check> missing = Stream.of(
                            lacks(
                                    Check.Result.WARNING,
                                    () -> calls.send("ListWirelessDevices", SdkHttpMethod.GET, DEVICES + 1, "")),
                            lacks(
                                    Check.Result.FAILED,
                                    () -> calls.send("SendDataToWirelessDevice", SdkHttpMethod.POST, NO_DEVICE, "{}")),
                            lacks(
                                    Check.Result.FAILED,
                                    () -> calls.send("ListQueuedMessages", SdkHttpMethod.GET, NO_DEVICE, "")),
                            lacks(
                                    Check.Result.FAILED,
                                    () -> calls.send(
                                            "DeleteQueuedMessages",
                                            SdkHttpMethod.DELETE,
                                            NO_DEVICE + "?messageId=none",
                                            "")))
                    .flatMap(Optional::stream)
                    .toList();
            checks.add(Check.ok(Check.Subject.ADDRESS, "AWS answers."));
            if (missing.size() == OPERATIONS) {
                throw CallFailed.misconfigured(
                        Check.Subject.KEY,
                        "AWS denies the access key every call. Check its id and secret, and that its policy allows iotwireless actions.");
            }
            checks.add(Check.ok(Check.Subject.KEY, "It accepts the access key."));
            checks.addAll(
                    missing.isEmpty()
                            ? List.of(Check.ok(Check.Subject.RIGHTS, "The key has every right that Setpoint uses."))
                            : missing);
        });
    }

    @Override
    public List<Listed> devices(ServerAccess server) {
        return CallFailed.inSetUp(() -> {
            Listing listing = new Listing();
            if (!new SignedCalls(http, server)
                    .list(
                            "ListWirelessDevices",
                            DEVICES + 250,
                            page -> listing.add(
                                    Json.elements(page.path("WirelessDeviceList"))
                                            .toList(),
                                    device -> Ids.listed(
                                            device.at("/LoRaWAN/DevEui"),
                                            Ids.uuid(device.path("Id")),
                                            device.path("Name"))))) {
                throw CallFailed.misconfigured(
                        Check.Subject.ADDRESS, "AWS refused to list the devices. Check the address.");
            }
            return listing.devices();
        });
    }

    @Override
    public Optional<String> install(ServerAccess server, Hook hook) {
        return Optional.of(
                "A device has one destination, so Setpoint leaves yours alone. Add an HTTPS action to its rule.");
    }

    private static Optional<Check> lacks(Check.Result gravity, Runnable call) {
        try {
            call.run();
            return Optional.empty();
        } catch (CallFailed failure) {
            if (failure.subject() != Check.Subject.RIGHTS) {
                throw failure;
            }
            return Optional.of(new Check(Check.Subject.RIGHTS, gravity, failure.reason()));
        }
    }
}
