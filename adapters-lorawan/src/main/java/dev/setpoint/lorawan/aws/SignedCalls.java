package dev.setpoint.lorawan.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Failures;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Urls;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.Outcome;
import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import software.amazon.awssdk.http.ContentStreamProvider;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.identity.spi.AwsCredentialsIdentity;

/** Calls to the IoT Wireless API, signed with SigV4. A call that fails for the whole account throws {@link CallFailed}. */
record SignedCalls(OutboundHttp http, ServerAccess server) {
    static final String ADDRESS_REMEDY = "Give your region's, such as https://api.iotwireless.eu-west-1.amazonaws.com.";
    private static final Pattern REGION = Pattern.compile("[a-z]{2}(-[a-z]+)+-\\d+");

    private static final Pattern ENDPOINT = Pattern.compile("api\\.iotwireless\\.(" + REGION + ")\\.amazonaws\\.com");
    private static final Pattern ERROR_TYPE = Pattern.compile("^\\w{1,60}");
    private static final Failures FAILURES = new Failures(ServerKind.AWS);
    private static final AwsV4HttpSigner SIGNER = AwsV4HttpSigner.create();
    private static final int MAX_PAGES = 2000;

    /** An answer that concerns one device or request: a success, 400 or 404. */
    record Reply(int status, JsonNode body) {
        boolean isSuccess() {
            return status / 100 == 2;
        }
    }

    /** The address names the region, unless it is a private endpoint's or a proxy's. */
    private String region() {
        Matcher endpoint = ENDPOINT.matcher(server.baseUrl().getHost().toLowerCase(Locale.ROOT));
        return endpoint.matches()
                ? endpoint.group(1)
                : REGION.matcher(server.applicationId()).matches() ? server.applicationId() : "us-east-1";
    }

    /** Makes a call. The operation is its name in IAM, to say which right is missing. */
    Reply send(String operation, SdkHttpMethod method, String path, String json) {
        URI url = URI.create(Urls.trimmed(server.baseUrl()) + path);
        byte[] body = json.getBytes(UTF_8);
        Outcome.Answered answer =
                FAILURES.answered(http.send(method.name(), url, signedHeaders(method, url, body), body));
        JsonNode reply = Json.parseOrMissing(answer.body());
        String type = answer.header("x-amzn-ErrorType")
                .map(ERROR_TYPE::matcher)
                .filter(Matcher::find)
                .map(Matcher::group)
                .orElse("");
        String said = "HTTP " + answer.status() + (type.isEmpty() ? "" : " (" + type + ")");
        FAILURES.requireWell(answer, said);
        if (answer.status() == 401 || answer.status() == 403) {
            throw type.equals("AccessDeniedException")
                    ? CallFailed.misconfigured(
                            Check.Subject.RIGHTS,
                            "The access key's policy does not allow iotwireless:" + operation + ". Add it in IAM.")
                    : CallFailed.misconfigured(
                            Check.Subject.KEY,
                            "AWS does not accept the access key, with " + said
                                    + ". Check its id and secret, the region, and this machine's clock.");
        }
        boolean understood = answer.isSuccess()
                ? reply.isObject() || answer.status() == 204
                : !type.isEmpty() && (answer.status() == 400 || answer.status() == 404);
        if (!understood) {
            String reason =
                    "The server answered with " + said + ", and not as AWS does. Check the address. " + ADDRESS_REMEDY;
            throw new CallFailed(
                    Check.Subject.ADDRESS,
                    answer.isSuccess() ? new QueueAnswer.Uncertain(reason) : Failures.misconfigured(reason));
        }
        return new Reply(answer.status(), reply);
    }

    /** Reads a list to its last page. Returns false if AWS refuses the request. */
    boolean list(String operation, String pathAndQuery, Consumer<JsonNode> pages) {
        String next = "";
        for (int page = 0; page < MAX_PAGES; page++) {
            Reply reply = send(operation, SdkHttpMethod.GET, pathAndQuery + next, "");
            if (!reply.isSuccess()) {
                return false;
            }
            pages.accept(reply.body());
            Optional<String> token = Json.text(reply.body().path("NextToken")).filter(text -> !text.isEmpty());
            if (token.isEmpty()) {
                return true;
            }
            next = "&nextToken=" + Urls.encoded(token.get());
        }
        throw CallFailed.misconfigured(
                Check.Subject.ADDRESS, "The server's list has more than " + MAX_PAGES + " pages.");
    }

    private Map<String, String> signedHeaders(SdkHttpMethod method, URI url, byte[] body) {
        String[] key = server.apiKey().value().split(":", 2);
        if (key.length < 2 || key[0].isEmpty() || key[1].isEmpty()) {
            throw CallFailed.misconfigured(
                    Check.Subject.KEY, "Give the API key as the access key's id, a colon, and its secret.");
        }
        SdkHttpRequest request =
                SdkHttpRequest.builder().method(method).uri(url).build();
        Map<String, String> headers = new HashMap<>();
        SIGNER.sign(signing -> signing.identity(AwsCredentialsIdentity.create(key[0], key[1]))
                        .request(request)
                        .payload(ContentStreamProvider.fromByteArray(body))
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, "iotwireless")
                        .putProperty(AwsV4HttpSigner.REGION_NAME, region()))
                .request()
                .forEachHeader((name, values) -> headers.put(name, String.join(",", values)));
        return headers;
    }
}
