package dev.setpoint.ui.host;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.ui.frame.SignedIn;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;

/** Finds out who is asking, and ties Vaadin's session to that sign-in so that neither outlives the other. */
final class SessionFilter implements Filter {
    private static final String OWNER = SessionFilter.class.getName() + ".owner";

    private final Function<String, Optional<Actor>> sessions;

    SessionFilter(Function<String, Optional<Actor>> sessions) {
        this.sessions = sessions;
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        var request = (HttpServletRequest) servletRequest;
        var response = (HttpServletResponse) servletResponse;
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        response.setHeader("Referrer-Policy", "same-origin");
        String path = request.getPathInfo();
        if (Assets.find(path).isPresent()) {
            chain.doFilter(request, response);
        } else if (path.equals("/favicon.ico")) {
            redirect(response, "/static/logo.svg");
        } else if (path.startsWith("/static/")) {
            response.setStatus(HttpServletResponse.SC_NOT_FOUND);
        } else {
            admit(request, response, chain);
        }
    }

    private void admit(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String signIn = request.getHeader(PageContext.SESSION_HEADER);
        Optional<Actor> actor = signIn == null ? Optional.empty() : sessions.apply(signIn);
        if (signIn == null || actor.isEmpty()) {
            Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
            sendToSignIn(request, response);
            return;
        }
        bind(request, new Secret(signIn).digest());
        SignedIn.attach(request, actor.get());
        chain.doFilter(request, response);
    }

    private static void bind(HttpServletRequest request, String owner) {
        HttpSession session = request.getSession(false);
        if (session != null && !owner.equals(session.getAttribute(OWNER))) {
            session.invalidate();
        }
        request.getSession().setAttribute(OWNER, owner);
    }

    private static void sendToSignIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if ("uidl".equals(request.getParameter("v-r"))) {
            // An open page cannot follow a redirect.
            response.setContentType("application/json");
            response.getWriter().print(PageContext.SESSION_ENDED);
        } else {
            redirect(response, "/sign-in");
        }
    }

    private static void redirect(HttpServletResponse response, String path) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", path);
    }
}
