package dev.setpoint.simulator.aws;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Refusal;
import dev.setpoint.simulator.http.Request;
import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.http.Router;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Payload;
import dev.setpoint.simulator.server.DownlinkQueue.Item;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The operations of the {@code iotwireless} service, and the address that enables a destination. */
final class WirelessApi {
    private static final String DATA = " /wireless-devices/{}/data";
    private static final int MAX_PORT = 223;
    private static final int MAX_PAGE_SIZE = 250;
    private static final int DEFAULT_PAGE_SIZE = 25;

    /** A token has base64's special characters, which a client must encode alike in the URL and in the signature. */
    private static final Pattern TOKEN_OFFSET = Pattern.compile("AQ\\+/(\\d{1,9})==");

    private final List<AwsAccount> accounts;

    WirelessApi(List<AwsAccount> accounts) {
        this.accounts = accounts;
    }

    Router router() {
        Router router = new Router(AwsError.ACCESS_DENIED.answer("Unable to determine the operation"));
        router.on("POST" + DATA, this::sendData);
        router.on("GET" + DATA, this::listMessages);
        router.on("DELETE" + DATA, this::deleteMessages);
        router.on("GET /wireless-devices", this::listDevices);
        router.on("GET " + AwsAccount.CONFIRM_PATH + "{}", this::enableDestination);
        return router;
    }

    private Response sendData(Request request) {
        AwsAccount account = signer(request);
        WirelessDevice device = device(account, request);
        JsonNode body = request.jsonBody().orElseThrow(() -> invalid("body"));
        int mode = number(body.path("TransmitMode"), 0, 1, "TransmitMode");
        int port = number(body.at("/WirelessMetadata/LoRaWAN/FPort"), 1, MAX_PORT, "FPort");
        Payload payload = Json.payload(body.path("PayloadData")).orElseThrow(() -> invalid("PayloadData"));
        String messageId = account.push(() -> device.enqueue(new Downlink(new Frame(port, payload), mode == 1)));
        return Response.json(202, Json.object().put("MessageId", messageId));
    }

    private Response listMessages(Request request) {
        return page(
                request,
                "DownlinkQueueMessagesList",
                device(signer(request), request).items(),
                WirelessApi::describe);
    }

    private Response deleteMessages(Request request) {
        WirelessDevice device = device(signer(request), request);
        String messageId = request.parameter("messageId").orElseThrow(() -> invalid("messageId"));
        if (messageId.equals("*")) {
            device.flush();
        } else {
            device.delete(messageId);
        }
        return Response.text(204, "");
    }

    private Response listDevices(Request request) {
        List<WirelessDevice> all = signer(request).devices().all();
        boolean wanted =
                request.parameter("wirelessDeviceType").map("LoRaWAN"::equals).orElse(true)
                        && request.parameter("destinationName")
                                .map(WirelessDevice.DESTINATION::equals)
                                .orElse(true);
        return page(request, "WirelessDeviceList", wanted ? all : List.of(), WirelessDevice::describe);
    }

    private Response enableDestination(Request request) {
        AwsAccount account = accounts.stream()
                .filter(each -> each.confirmationToken.equals(request.pathPart(0)))
                .findFirst()
                .orElseThrow(() -> invalid("confirmationToken"));
        account.enableUrlFetched = true;
        return Response.json(200, Json.object());
    }

    private AwsAccount signer(Request request) {
        return accounts.stream()
                .filter(account -> SigV4.isSignedBy(request, account))
                .findFirst()
                .orElseThrow(() -> AwsError.ACCESS_DENIED.refusal("The access key or the signature is wrong"));
    }

    private static WirelessDevice device(AwsAccount account, Request request) {
        return account.devices()
                .withAddress(request.pathPart(0))
                .orElseThrow(() -> AwsError.NOT_FOUND.refusal("Wireless device not found"));
    }

    private static ObjectNode describe(Item item) {
        ObjectNode json = Json.object()
                .put("MessageId", item.id())
                .put("TransmitMode", item.downlink().confirmed() ? 1 : 0)
                .put(
                        "ReceivedAt",
                        item.queuedAt().truncatedTo(ChronoUnit.MILLIS).toString());
        json.putObject("LoRaWAN").put("FPort", item.downlink().frame().port());
        return json;
    }

    private static <T> Response page(Request request, String member, List<T> all, Function<T, ObjectNode> describe) {
        int asked = request.count("maxResults", MAX_PAGE_SIZE).orElseThrow(() -> invalid("maxResults"));
        int size = asked == 0 ? DEFAULT_PAGE_SIZE : asked;
        int offset = request.parameter("nextToken").map(WirelessApi::offset).orElse(0);
        ObjectNode json = Json.object();
        json.putArray(member)
                .addAll(all.stream().skip(offset).limit(size).map(describe).toList());
        if (offset + size < all.size()) {
            json.put("NextToken", "AQ+/" + (offset + size) + "==");
        }
        return Response.json(200, json);
    }

    private static int offset(String token) {
        Matcher match = TOKEN_OFFSET.matcher(token);
        if (!match.matches()) {
            throw invalid("nextToken");
        }
        return Integer.parseInt(match.group(1));
    }

    private static int number(JsonNode value, int min, int max, String name) {
        if (!value.isInt() || value.asInt() < min || value.asInt() > max) {
            throw invalid(name);
        }
        return value.asInt();
    }

    private static Refusal invalid(String name) {
        return AwsError.VALIDATION.refusal("Missing or invalid " + name);
    }
}
