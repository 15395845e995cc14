package dev.setpoint.simulator.chirpstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.http.Request;
import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.http.Router;
import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The server's own port: gRPC-Web, and the web UI for every other path. */
final class GrpcWeb {
    private static final String CONTENT_TYPE = "application/grpc-web+proto";
    private static final int MESSAGE = 0;
    private static final int TRAILERS = 0x80;
    private static final int FRAME_HEAD_BYTES = 5;
    private static final Response WEB_UI = new Response(
            200,
            "text/html",
            "<!doctype html><html><head><title>ChirpStack</title></head><body><div id=\"root\"></div></body></html>"
                    .getBytes(UTF_8));

    private final AtomicInteger failures = new AtomicInteger();

    private GrpcWeb() {}

    static Router router(List<Rpc> rpcs, List<ChirpApplication> applications) {
        GrpcWeb grpcWeb = new GrpcWeb();
        Router router = new Router(WEB_UI);
        for (Rpc rpc : rpcs) {
            router.on("POST /api." + rpc.grpcName(), request -> grpcWeb.call(rpc, applications, request));
        }
        router.on("POST /api.{}/{}", request -> grpcWeb.fail(Status.UNIMPLEMENTED.because("")));
        return router;
    }

    private Response call(Rpc rpc, List<ChirpApplication> applications, Request request) {
        String contentType = request.header("Content-Type").orElse("");
        if (!contentType.equals(CONTENT_TYPE) && !contentType.equals("application/grpc-web")) {
            return Response.text(400, "");
        }
        try {
            JsonNode message = Protobuf.decode(rpc.request(), unframe(request.body()));
            JsonNode reply = rpc.call(applications, request.bearerToken("Authorization"), message);
            return answer(frame(MESSAGE, Protobuf.encode(rpc.reply(), reply)), trailers("grpc-status:0\r\n"));
        } catch (Status.Failure failure) {
            return fail(failure);
        }
    }

    /** A client has to look in both places, so failures take turns. */
    private Response fail(Status.Failure failure) {
        String status = Integer.toString(failure.status.grpc);
        String message = URLEncoder.encode(failure.reason, UTF_8).replace("+", "%20");
        if (failures.getAndIncrement() % 2 == 0) {
            Response inHeaders = answer().withHeader("grpc-status", status);
            return message.isEmpty() ? inHeaders : inHeaders.withHeader("grpc-message", message);
        }
        return answer(trailers(
                "grpc-status:" + status + "\r\n" + (message.isEmpty() ? "" : "grpc-message:" + message + "\r\n")));
    }

    private static byte[] unframe(byte[] body) {
        if (body.length < FRAME_HEAD_BYTES
                || body[0] != MESSAGE
                || ByteBuffer.wrap(body).getInt(1) != body.length - FRAME_HEAD_BYTES) {
            throw Status.INTERNAL.because("protocol error: malformed frame");
        }
        return Arrays.copyOfRange(body, FRAME_HEAD_BYTES, body.length);
    }

    private static byte[] trailers(String lines) {
        return frame(TRAILERS, lines.getBytes(UTF_8));
    }

    private static byte[] frame(int flag, byte[] content) {
        return ByteBuffer.allocate(FRAME_HEAD_BYTES + content.length)
                .put((byte) flag)
                .putInt(content.length)
                .put(content)
                .array();
    }

    private static Response answer(byte[]... frames) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Arrays.stream(frames).forEach(body::writeBytes);
        return new Response(200, CONTENT_TYPE, body.toByteArray());
    }
}
