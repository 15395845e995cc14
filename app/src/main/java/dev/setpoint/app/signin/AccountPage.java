package dev.setpoint.app.signin;

import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.app.http.SafetyHeaders;
import dev.setpoint.domain.common.Problem;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import java.util.Map;

/** A page for someone who may not be signed in. It is plain HTML, so that nobody gets a Vaadin session for free. */
public final class AccountPage {
    private static final Html TEMPLATE = Html.resource("page.html");
    private static final Html LINK = new Html("<a class=\"{look}\" href=\"{href}\">{text}</a>\n");
    private static final String POLICY =
            "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private final String title;
    private final String lead;
    private final Html content;

    AccountPage(String title, String lead, Html content) {
        this.title = title;
        this.lead = lead;
        this.content = content;
    }

    /** Says why there is no way on from here. */
    public static MutableHttpResponse<String> deadEnd(String title, Problem problem) {
        return new AccountPage(title, "", link("button", "/sign-in", "Go to the sign-in")).refuse(problem);
    }

    static Html link(String look, String href, String text) {
        return LINK.fill(Map.of("look", look, "href", href, "text", text));
    }

    static MutableHttpResponse<String> redirect(String path) {
        return HttpResponse.<String>status(HttpStatus.SEE_OTHER).header(HttpHeaders.LOCATION, path);
    }

    MutableHttpResponse<String> show() {
        return render(HttpStatus.OK, "");
    }

    MutableHttpResponse<String> refuse(Problem problem) {
        return render(ProblemDocument.statusOf(problem), problem.explanation());
    }

    MutableHttpResponse<String> render(HttpStatus status, String error) {
        return HttpResponse.status(status)
                .contentType("text/html; charset=utf-8")
                .header(SafetyHeaders.CONTENT_SECURITY_POLICY, POLICY)
                .body(TEMPLATE.fill(Map.of("title", title, "lead", lead, "error", error, "content", content))
                        .markup());
    }
}
