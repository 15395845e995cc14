package dev.setpoint.ui.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;

/** Limits the nesting of a page's messages, which Vaadin parses by recursion and with no limit of its own. */
final class JsonDepthFilter implements Filter {
    private static final int MAX_DEPTH = 64;

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        var request = (HttpServletRequest) servletRequest;
        if (!"uidl".equals(request.getParameter("v-r"))) {
            chain.doFilter(request, servletResponse);
            return;
        }
        // The front has limited its size.
        String message = new String(request.getInputStream().readAllBytes(), UTF_8);
        if (isTooDeep(message)) {
            var response = (HttpServletResponse) servletResponse;
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            response.setContentType("text/plain");
            response.getWriter().println("The body is nested more than " + MAX_DEPTH + " deep.");
            return;
        }
        chain.doFilter(
                new HttpServletRequestWrapper(request) {
                    @Override
                    public BufferedReader getReader() {
                        return new BufferedReader(new StringReader(message));
                    }
                },
                servletResponse);
    }

    private static boolean isTooDeep(String json) {
        int depth = 0;
        boolean inString = false;
        boolean escaped = false;
        for (int index = 0; index < json.length() && depth <= MAX_DEPTH; index++) {
            char character = json.charAt(index);
            if (inString) {
                inString = escaped || character != '"';
                escaped = !escaped && character == '\\';
            } else if (character == '"') {
                inString = true;
            } else if (character == '[' || character == '{') {
                depth++;
            } else if (character == ']' || character == '}') {
                depth--;
            }
        }
        return depth > MAX_DEPTH;
    }
}
