package dev.setpoint.simulator.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.simulator.http.Request;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** AWS Signature Version 4, as the receiver works it out. The date is not compared with any clock. */
final class SigV4 {
    private static final String ALGORITHM = "AWS4-HMAC-SHA256";
    private static final Pattern AUTHORIZATION = Pattern.compile(
            ALGORITHM + " Credential=([^/]+)/([^,]+), ?SignedHeaders=([a-z0-9;-]+), ?Signature=([0-9a-f]{64})");
    private static final Pattern TIME = Pattern.compile("\\d{8}T\\d{6}Z");

    private SigV4() {}

    static boolean isSignedBy(Request request, AwsAccount account) {
        Matcher header = AUTHORIZATION.matcher(request.header("Authorization").orElse(""));
        String time = request.header("X-Amz-Date").orElse("");
        if (!header.matches() || !TIME.matcher(time).matches()) {
            return false;
        }
        String scope = time.substring(0, 8) + "/" + account.id() + "/iotwireless/aws4_request";
        List<String> signedHeaders =
                Arrays.stream(header.group(3).split(";")).sorted().toList();
        return header.group(1).equals(account.accessKeyId)
                && header.group(2).equals(scope)
                && signedHeaders.contains("host")
                && header.group(4)
                        .equals(signature(account.secretAccessKey, time, scope, canonical(request, signedHeaders)));
    }

    static String signature(String secret, String time, String scope, String canonicalRequest) {
        byte[] key = ("AWS4" + secret).getBytes(UTF_8);
        for (String part : scope.split("/", -1)) {
            key = hmac(key, part);
        }
        String toSign = String.join("\n", ALGORITHM, time, scope, sha256(canonicalRequest.getBytes(UTF_8)));
        return HexFormat.of().formatHex(hmac(key, toSign));
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String canonical(Request request, List<String> signedHeaders) {
        // Every service but S3 encodes the already encoded path once more.
        String path = encode(request.rawPath()).replace("%2F", "/");
        String query = request.parameters().stream()
                .map(each -> Map.entry(encode(each.getKey()), encode(each.getValue())))
                .sorted(Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                .map(each -> each.getKey() + "=" + each.getValue())
                .collect(Collectors.joining("&"));
        String headers = signedHeaders.stream()
                .map(name -> name + ":" + request.header(name).orElse("").trim().replaceAll(" +", " ") + "\n")
                .collect(Collectors.joining());
        return String.join(
                "\n", request.method(), path, query, headers, String.join(";", signedHeaders), sha256(request.body()));
    }

    /** RFC 3986 differs from form encoding in these three characters. */
    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }

    private static byte[] hmac(byte[] key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
