package dev.setpoint.ui.frame;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.server.VaadinRequest;
import dev.setpoint.domain.access.Actor;
import jakarta.servlet.ServletRequest;

/** The user behind the current request. No page keeps one, so a changed role counts from the next click. */
public final class SignedIn {
    private static final String ATTRIBUTE = SignedIn.class.getName();

    private SignedIn() {}

    public static void attach(ServletRequest request, Actor actor) {
        request.setAttribute(ATTRIBUTE, actor);
    }

    public static Actor actor() {
        return (Actor) requireNonNull(VaadinRequest.getCurrent().getAttribute(ATTRIBUTE), "Nobody is signed in");
    }
}
