package dev.setpoint.app.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.app.rig.Client;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Downloads a tenant's export, and unpacks it. */
final class TenantArchive {
    private TenantArchive() {}

    /** Returns each file's text by its name. */
    static Map<String, String> read(Client tenant) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(tenant.base() + "/export"));
        tenant.headers().forEach(request::header);
        Map<String, String> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(HttpClient.newHttpClient()
                .send(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                .body())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
