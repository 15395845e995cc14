package dev.setpoint.app.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A page, addressed by what a user reads on it. */
record Tab(Page page) {
    void signIn(String username, String password) {
        page.fill("#username", username);
        page.fill("#password", password);
        page.press("#password", "Enter");
    }

    /** Opens an address in another tab of the same window. */
    Tab beside(String url) {
        Page other = page.context().newPage();
        other.navigate(url);
        return new Tab(other);
    }

    Locator main() {
        return page.locator("main");
    }

    Locator dialog() {
        return page.locator("vaadin-dialog-overlay[opened]").last();
    }

    Locator button(String name) {
        return named(AriaRole.BUTTON, name);
    }

    Locator link(String name) {
        return named(AriaRole.LINK, name);
    }

    Locator menuItem(String name) {
        return named(AriaRole.MENUITEM, name);
    }

    Locator field(String label) {
        return dialog().getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    Locator select(String label) {
        return dialog().locator("vaadin-select", new Locator.LocatorOptions().setHasText(label))
                .first();
    }

    void goTo(String section) {
        page.locator("nav a", new Page.LocatorOptions().setHasText(section)).click();
    }

    /** Presses one of the open dialog's buttons. */
    void submit(String name) {
        dialog().getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true))
                .click();
    }

    /** Opens a list, and picks an option. */
    void choose(Locator list, String option) {
        list.click();
        named(AriaRole.OPTION, option).click();
    }

    /** Ticks a setting in the batch dialog, and returns its part of the form. */
    Locator tick(String setting) {
        Locator editor = named(AriaRole.GROUP, setting);
        editor.getByRole(AriaRole.CHECKBOX).first().check();
        return editor;
    }

    /** Follows a link that saves a file, and returns the file's text. */
    String download(String link) throws IOException {
        return Files.readString(page.waitForDownload(() -> link(link).click()).path());
    }

    void upload(String fileName, String text) {
        dialog().locator("input[type=file]")
                .setInputFiles(new FilePayload(fileName, "text/plain", text.getBytes(UTF_8)));
    }

    /** Runs every rule of axe-core in light colours, and the one on contrast in dark. Vaadin's loading bar lies outside the page. */
    List<String> accessibilityFaults() {
        List<Rule> broken = new ArrayList<>(new AxeBuilder(page)
                .setLegacyMode(true)
                .exclude("vaadin-connection-indicator")
                .analyze()
                .getViolations());
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        settleColours();
        broken.addAll(new AxeBuilder(page)
                .setLegacyMode(true)
                .withRules(List.of("color-contrast"))
                .analyze()
                .getViolations());
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
        settleColours();
        return broken.stream()
                .map(rule -> rule.getId() + " at " + rule.getNodes().get(0).getHtml())
                .toList();
    }

    /** Saves the window in target/screenshots, for a person to look at. */
    void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setAnimations(ScreenshotAnimations.DISABLED)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }

    /** Labels fade from one colour to the next, and Playwright ends all fading for a screenshot. */
    private void settleColours() {
        page.screenshot(new Page.ScreenshotOptions()
                .setAnimations(ScreenshotAnimations.DISABLED)
                .setClip(0, 0, 1, 1));
    }

    private Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
