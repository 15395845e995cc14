package dev.setpoint.benchmarks;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** An operator who asks for one page after another, through the routes that call the pages' use cases. */
final class Browsing {
    private static final Duration GLANCE = Duration.ofMillis(20);

    private final Map<String, Supplier<String>> pages = new LinkedHashMap<>();
    private final Api api;

    Browsing(Api api, int devices, Instant now) {
        this.api = api;
        Random random = new Random(1);
        pages.put("List, in sync by name", () -> "/devices?limit=50&state=in_sync&sort=name");
        pages.put(
                "List, one firmware by last seen",
                () -> "/devices?limit=50&firmware=1.3.0&sort=last_seen&descending=true");
        pages.put(
                "List, one store by battery",
                () -> "/devices?limit=50&sort=battery&tag=site:Store%20" + random.nextInt(devices / 50));
        pages.put(
                "Search",
                () -> "/devices?limit=50&sort=name&q="
                        + Freezers.eui(random.nextInt(devices)).substring(8));
        pages.put("Overview", () -> "/overview");
        pages.put("Drift summary", () -> "/drift");
        pages.put(
                "A year's chart",
                () -> "/devices/" + Freezers.eui(random.nextInt(PastReadings.GROUP)) + "/chart?from="
                        + now.minus(Duration.ofDays(365)) + "&to=" + now);
    }

    Map<String, Timings> until(Future<?> load) throws InterruptedException {
        Map<String, Timings> timings = new LinkedHashMap<>();
        while (!load.isDone()) {
            for (Map.Entry<String, Supplier<String>> page : pages.entrySet()) {
                timings.computeIfAbsent(page.getKey(), unused -> new Timings())
                        .time(() -> api.download(page.getValue().get()));
                Thread.sleep(GLANCE.toMillis());
            }
        }
        return timings;
    }
}
