package dev.setpoint.messaging.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Endpoint;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.notice.Receipt;
import dev.setpoint.domain.notice.WebhookClient;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.OutboundPolicy;
import dev.setpoint.outbound.Outcome;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Posts letters through the guarded client. An answer's body is never shown, since it could repeat a secret. */
public final class SignedWebhooks implements WebhookClient, AutoCloseable {
    private static final String ALGORITHM = "HmacSHA256";

    /** Not the one that calls network servers, whose connections a slow destination must not use up. */
    private final OutboundHttp http;

    private final Clock clock;

    /** Takes the clock by which receivers judge a signature's age. */
    public SignedWebhooks(OutboundPolicy policy, Clock clock) {
        this.http = new OutboundHttp(policy);
        this.clock = clock;
    }

    @Override
    public Receipt post(UUID delivery, Destination.Kind kind, Endpoint endpoint, Letter letter) {
        Map<String, String> headers = new HashMap<>();
        headers.put("Setpoint-Delivery", delivery.toString());
        Optional.ofNullable(endpoint.signingSecret())
                .ifPresent(secret -> headers.put("Setpoint-Signature", signature(secret, delivery, letter.body())));
        Optional.ofNullable(endpoint.authorization())
                .map(Secret::value)
                .ifPresent(value -> headers.put(
                        "Authorization",
                        kind == Destination.Kind.DATACAKE && !value.startsWith("Token ") ? "Token " + value : value));
        String base = endpoint.url().value();
        URI url = URI.create(letter.path().isEmpty() ? base : base.replaceFirst("/+$", "") + letter.path());

        Outcome outcome = http.postJson(url, headers, letter.body());
        if (outcome instanceof Outcome.Answered answer) {
            return receipt(answer, kind, url.getHost() + " answered " + answer.status() + ".");
        }
        return new Receipt.Unavailable(
                outcome instanceof Outcome.NotSent notSent
                        ? notSent.reason()
                        : ((Outcome.Unanswered) outcome).reason());
    }

    @Override
    public void close() {
        http.close();
    }

    /** What an admin or the receiver can mend is tried again, so that no alarm is lost to an expired key. */
    private static Receipt receipt(Outcome.Answered answer, Destination.Kind kind, String said) {
        if (answer.isSuccess()) {
            return new Receipt.Taken("");
        }
        int status = answer.status();
        if (kind == Destination.Kind.DATACAKE && (status == 403 || status == 404)) {
            // This is about one device, and must not hold up the others.
            return new Receipt.Refused(said + " Check the device's datacake tag, and the token's rights to it.");
        }
        return switch (status) {
            case 400, 413, 415, 422 ->
                new Receipt.Refused(said + " It does not take this message. Check the destination's kind.");
            case 301, 302, 303, 307, 308 ->
                new Receipt.Unavailable(said + " Redirects are not followed. Enter the final address.");
            case 401, 403, 404, 405, 410 -> new Receipt.Unavailable(said + " Check the address and the secrets.");
            default ->
                new Receipt.Unavailable(
                        said,
                        answer.header("Retry-After")
                                .filter(text -> text.matches("\\d{1,9}"))
                                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                                .orElse(Duration.ZERO));
        };
    }

    private String signature(Secret secret, UUID delivery, String body) {
        long time = clock.instant().getEpochSecond();
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret.value().getBytes(UTF_8), ALGORITHM));
            return "t=" + time + ",v1="
                    + HexFormat.of().formatHex(mac.doFinal((delivery + "." + time + "." + body).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + ALGORITHM, e);
        }
    }
}
