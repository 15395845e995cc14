package dev.setpoint.lorawan.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.lorawan.wire.Urls;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.Outcome;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The API that every ChirpStack has, on the port of its web pages. */
final class GrpcWeb implements Transport {
    private static final String TYPE = "application/grpc-web+proto";
    private static final int HEADER_BYTES = 5;
    private static final int TRAILER = 0x80;
    private static final Pattern STATUS = Pattern.compile("(?im)^grpc-status: *(\\d{1,2})\\s*$");

    @Override
    public Outcome send(OutboundHttp http, ServerAccess server, Method method, JsonNode request) {
        byte[] message = method.request().encode(request).toByteArray();
        return http.send(
                "POST",
                URI.create(Urls.trimmed(server.baseUrl()) + "/api." + method.name()),
                Map.of(
                        "Authorization",
                        "Bearer " + server.apiKey().value(),
                        "Content-Type",
                        TYPE,
                        "Accept",
                        TYPE,
                        "X-Grpc-Web",
                        "1"),
                ByteBuffer.allocate(HEADER_BYTES + message.length)
                        .put((byte) 0)
                        .putInt(message.length)
                        .put(message)
                        .array());
    }

    /** The status is in the last frame, or in the headers if there is no message. */
    @Override
    public Optional<Reply> read(Outcome.Answered answer, Method method) {
        String trailers = answer.header("grpc-status")
                .map(status -> "grpc-status:" + status)
                .orElse("");
        ByteString message = ByteString.EMPTY;
        ByteBuffer frames = answer.bytes().duplicate();
        while (frames.remaining() >= HEADER_BYTES) {
            boolean trailer = (frames.get() & TRAILER) != 0;
            int length = frames.getInt();
            if (length < 0 || length > frames.remaining()) {
                return Optional.empty();
            }
            ByteString frame = ByteString.copyFrom(frames, length);
            if (trailer) {
                trailers = frame.toStringUtf8();
            } else {
                message = frame;
            }
        }
        Matcher status = STATUS.matcher(trailers);
        try {
            return status.find()
                    ? Optional.of(new Reply(
                            Integer.parseInt(status.group(1)), method.reply().decode(message), answer))
                    : Optional.empty();
        } catch (InvalidProtocolBufferException malformed) {
            return Optional.empty();
        }
    }
}
