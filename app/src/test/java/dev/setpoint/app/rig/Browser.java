package dev.setpoint.app.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Secret;
import java.net.URLEncoder;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;

/** A client that keeps cookies and sends forms, and follows no redirect by itself. */
public final class Browser {
    private final Client client;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    public Browser(Client client) {
        this.client = client.with("Content-Type", "application/x-www-form-urlencoded");
    }

    /** Takes a path, or a whole address on the same server. */
    public Answer get(String address) {
        return remember(withCookies().get(address.replaceFirst("^https?://[^/]+", "")));
    }

    /** Sends a form, whose fields are given as name, value, name, value. */
    public Answer submit(String path, String... fields) {
        StringJoiner form = new StringJoiner("&");
        for (int name = 0; name < fields.length; name += 2) {
            form.add(fields[name] + "=" + URLEncoder.encode(fields[name + 1], UTF_8));
        }
        return remember(withCookies().post(path, form.toString()));
    }

    public Answer signIn(String username, String password) {
        return submit("/sign-in", "username", username, "password", password);
    }

    public boolean isSignedIn() {
        return get("/").status() == 200;
    }

    /** Returns the digest by which the server knows its session. */
    public String session() {
        return new Secret(cookies.get("setpoint_session")).digest();
    }

    public Client withCookies() {
        return cookies.isEmpty()
                ? client
                : client.with(
                        "Cookie",
                        cookies.entrySet().stream()
                                .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                                .collect(joining("; ")));
    }

    private Answer remember(Answer answer) {
        for (String header : answer.response().headers().allValues("Set-Cookie")) {
            String[] cookie = header.replaceFirst(";.*", "").split("=", 2);
            if (cookie[1].isEmpty()) {
                cookies.remove(cookie[0]);
            } else {
                cookies.put(cookie[0], cookie[1]);
            }
        }
        return answer;
    }
}
