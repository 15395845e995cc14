package dev.setpoint.app.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Environments;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keycloak on loopback, with the shipped realm and an empty database, and its admin's API. */
final class RealKeycloak implements AutoCloseable {
    static final String PASSWORD = "a Keycloak password";

    private static final Path LOG = Path.of("target", "keycloak.log");

    private final String url = "http://127.0.0.1:" + Environments.freePort();
    private final Process process;

    /** Returns at once, so that the rest of the test can start meanwhile. */
    RealKeycloak() throws IOException {
        Path home = Path.of(System.getProperty("keycloak.home"));
        Path imports = Files.createDirectories(home.resolve("data/import"));
        Files.write(
                imports.resolve("setpoint-realm.json"), Files.readAllBytes(Path.of("../keycloak/setpoint-realm.json")));
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        home.resolve("bin/kc.sh").toString(),
                        "start",
                        "--import-realm",
                        "--cache=local",
                        "--db-url=jdbc:h2:mem:keycloak;DB_CLOSE_DELAY=-1;NON_KEYWORDS=VALUE",
                        "--http-enabled=true",
                        "--http-host=127.0.0.1",
                        "--http-port=" + URI.create(url).getPort(),
                        "--hostname=" + url)
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        // The archive's own build will do, and a short life does not repay the second compiler.
                        "JAVA_OPTS",
                        "-Dkc.config.built=true -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx768m",
                        "KC_BOOTSTRAP_ADMIN_USERNAME",
                        "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD",
                        PASSWORD));
        process = builder.start();
    }

    static void assumeFetched() {
        assumeTrue(System.getProperty("keycloak.home") != null, "Run Maven with -Pkeycloak");
    }

    void awaitReady() throws IOException {
        await().atMost(Duration.ofMinutes(4))
                .until(() -> !process.isAlive() || Files.readString(LOG).contains("Listening on"));
        assertThat(Files.readString(LOG)).contains("Listening on");
    }

    /** Points the client at Setpoint, and returns what the console's "Download adapter config" gives. */
    String adapterConfig(String setpointUrl) {
        String client = "/clients/" + idOfClient("setpoint");
        change("PUT", client, "{'clientId':'setpoint','rootUrl':'" + setpointUrl + "'}");
        return admin().read(client + "/installation/providers/keycloak-oidc-keycloak-json")
                .toString();
    }

    void addGroup(String tenant, String role) {
        change("POST", "/groups", "{'name':'" + tenant + "'}");
        change("POST", "/groups/" + idOfGroup("/" + tenant) + "/children", "{'name':'" + role + "'}");
    }

    void addUser(String name, String... groups) {
        change(
                "POST",
                "/users",
                "{'username':'" + name + "','enabled':true,'firstName':'A','lastName':'B','email':'" + name
                        + "@example.com','credentials':[{'type':'password','value':'" + PASSWORD + "'}]}");
        Stream.of(groups).forEach(group -> join(name, group));
    }

    void join(String user, String group) {
        change("PUT", user(user) + "/groups/" + idOfGroup(group), "");
    }

    void leave(String user, String group) {
        change("DELETE", user(user) + "/groups/" + idOfGroup(group), "");
    }

    void makePlatformAdmin(String user) {
        change("POST", user(user) + "/role-mappings/realm", "[" + admin().read("/roles/setpoint-admin") + "]");
    }

    void disable(String user) {
        change("PUT", user(user), "{'enabled':false}");
    }

    int sessionsOf(String user) {
        return admin().read(user(user) + "/sessions").size();
    }

    void rotateKeys() {
        change(
                "POST",
                "/components",
                "{'name':'newer','providerId':'rsa-generated','providerType':'org.keycloak.keys.KeyProvider','config':{'priority':['1000']}}");
    }

    String automationToken() {
        String secret = admin().read("/clients/" + idOfClient("setpoint-automation") + "/client-secret")
                .get("value")
                .asText();
        return token("setpoint", "grant_type=client_credentials&client_id=setpoint-automation&client_secret=" + secret);
    }

    /** Returns a token of the master realm, which lasts a minute. */
    String adminToken() {
        return token(
                "master",
                "grant_type=password&client_id=admin-cli&username=admin&password="
                        + URLEncoder.encode(PASSWORD, UTF_8));
    }

    @Override
    public void close() {
        List<ProcessHandle> family = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private String user(String name) {
        return "/users/"
                + admin().read("/users?exact=true&username=" + name).at("/0/id").asText();
    }

    private String idOfClient(String clientId) {
        return admin().read("/clients?clientId=" + clientId).at("/0/id").asText();
    }

    private String idOfGroup(String path) {
        return admin().read("/group-by-path" + path).get("id").asText();
    }

    private void change(String method, String path, String body) {
        Answer answer = admin().send(method, path, body);
        assertThat(answer.status())
                .as("%s %s answered %s", method, path, answer.body())
                .isIn(201, 204);
    }

    private Client admin() {
        return new Client(url + "/admin/realms/setpoint").bearing(adminToken());
    }

    private String token(String realm, String form) {
        return new Client(url)
                .with("Content-Type", "application/x-www-form-urlencoded")
                .post("/realms/" + realm + "/protocol/openid-connect/token", form)
                .json(200)
                .get("access_token")
                .asText();
    }
}
