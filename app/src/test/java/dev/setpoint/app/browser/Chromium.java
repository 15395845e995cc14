package dev.setpoint.app.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The headless browser that is on the PATH. */
final class Chromium implements AutoCloseable {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> OFFLINE = List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
            "--no-first-run");
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Playwright playwright = Playwright.create();
    private final Browser browser;
    private final List<String> scriptErrors = new ArrayList<>();

    private Chromium(Path executable) {
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable)
                        .setArgs(OFFLINE));
        PlaywrightAssertions.setDefaultAssertionTimeout((double) PATIENCE.toMillis());
    }

    /** Starts the browser. Without one the test is skipped, loudly; with CI=true it fails. */
    static Chromium launch() {
        Optional<Path> executable = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (executable.isPresent()) {
            return new Chromium(executable.get());
        }
        String missing = "none of " + NAMES + " is on the PATH";
        if ("true".equalsIgnoreCase(System.getenv("CI"))) {
            throw new AssertionError("CI=true requires the browser tests, but " + missing);
        }
        String rule = "!".repeat(100);
        System.err.printf("%n%s%n  BROWSER TESTS SKIPPED: %s.%n%s%n%n", rule, missing, rule);
        return abort(missing);
    }

    /** Opens an address in a window that shares no cookies with the others. */
    Tab open(String url) {
        Page page = browser.newContext(new Browser.NewContextOptions().setViewportSize(1360, 860))
                .newPage();
        page.onPageError(scriptErrors::add);
        page.onConsoleMessage(message -> {
            // A page that has outlived its server, or a refusal that a test asked for, fails to load. Keycloak's pages
            // are not ours.
            if (message.type().matches("error|warning")
                    && !page.url().contains("/realms/")
                    && !message.text().startsWith("Failed to load resource")) {
                scriptErrors.add(message.text());
            }
        });
        page.navigate(url);
        return new Tab(page);
    }

    @Override
    public void close() {
        playwright.close();
        assertThat(scriptErrors).as("errors thrown by the pages' scripts").isEmpty();
    }
}
