package dev.setpoint.ui.frame;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.shared.Registration;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Parts;
import dev.setpoint.ui.kit.Tone;
import java.net.URI;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Surrounds every page, and keeps it up to date. */
public final class Frame extends Div implements RouterLayout, AfterNavigationObserver {
    private static final Logger LOG = LoggerFactory.getLogger(Frame.class);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);

    private final Sidebar sidebar;
    private final LiveRegion staleness = new LiveRegion();
    private final Main main = new Main(staleness);
    private boolean failing;

    public Frame(Installation installation) {
        addClassName("frame");
        main.getElement().setAttribute("tabindex", "-1");
        HtmlContainer top = Parts.tag("aside", skipLink());
        top.getElement().setAttribute("aria-label", "Before the navigation");
        add(top);
        URI simulator = installation.simulatorUrl();
        if (simulator != null) {
            top.add(demoBanner(simulator));
        }
        sidebar = new Sidebar(installation);
        add(sidebar, main);
    }

    @Override
    public void showRouterLayoutContent(HasElement content) {
        main.getElement().appendChild(content.getElement());
        main.getElement().executeJs("this.scrollTop = 0");
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        staleness.show();
        sidebar.moveTo(event.getLocation().getSegments());
    }

    @Override
    protected void onAttach(AttachEvent event) {
        UI ui = event.getUI();
        ui.setPollInterval((int) POLL_INTERVAL.toMillis());
        Registration polling = ui.addPollListener(poll -> refresh());
        addDetachListener(detach -> {
            polling.remove();
            detach.unregisterListener();
        });
    }

    /** A page that has stopped updating says so, since old figures would pass for current ones. */
    private void refresh() {
        try {
            main.getChildren().forEach(child -> {
                if (child instanceof Refreshed view) {
                    view.refresh();
                }
            });
            sidebar.refresh();
            staleness.show();
            failing = false;
        } catch (Problem problem) {
            showStale(problem.explanation());
        } catch (RuntimeException e) {
            if (!failing) {
                LOG.error("A page could not be refreshed", e);
            }
            failing = true;
            showStale("Setpoint keeps trying; the server's log has the details.");
        }
    }

    private void showStale(String why) {
        staleness.show(box("stale", Parts.callout(Tone.BAD, "This page is no longer up to date. " + why)));
    }

    private static Component skipLink() {
        NativeButton skip = new NativeButton("Skip to the page's content");
        skip.addClassName("skip");
        skip.getElement().executeJs("this.onclick = () => document.querySelector('main').focus()");
        return skip;
    }

    private static Component demoBanner(URI simulator) {
        return box(
                "demo-banner",
                text("Demo: this fleet is simulated, and its time runs fast."),
                new Anchor(simulator.toString(), "Open the simulator", AnchorTarget.BLANK));
    }
}
