package dev.setpoint.ui.host;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.ui.frame.Frame;
import jakarta.servlet.http.HttpServletResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is shown in place of a page that cannot be. */
public final class ErrorViews {
    static final String OUR_FAULT = "Something went wrong in Setpoint. Try again; the server's log has the details.";
    private static final Logger LOG = LoggerFactory.getLogger(ErrorViews.class);

    private ErrorViews() {}

    static Class<?>[] all() {
        return new Class<?>[] {NoSuchAddress.class, Refused.class, Broken.class};
    }

    @ParentLayout(Frame.class)
    @PageTitle("Not found · Setpoint")
    public static final class NoSuchAddress extends Div implements HasErrorParameter<NotFoundException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
            explain(this, "Not found", "There is no page at this address.");
            return HttpServletResponse.SC_NOT_FOUND;
        }
    }

    @ParentLayout(Frame.class)
    @PageTitle("Setpoint")
    public static final class Refused extends Div implements HasErrorParameter<Problem> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Problem> error) {
            Problem problem = error.getException();
            switch (problem.kind()) {
                case NOT_FOUND -> {
                    explain(this, "Not found", problem.explanation());
                    return HttpServletResponse.SC_NOT_FOUND;
                }
                case FORBIDDEN -> {
                    explain(this, "No access", problem.explanation());
                    return HttpServletResponse.SC_FORBIDDEN;
                }
                default -> {
                    explain(this, "This address has a mistake", problem.detail());
                    return HttpServletResponse.SC_BAD_REQUEST;
                }
            }
        }
    }

    @ParentLayout(Frame.class)
    @PageTitle("Setpoint")
    public static final class Broken extends Div implements HasErrorParameter<Exception> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> error) {
            LOG.error("A page could not be opened", error.getCaughtException());
            explain(this, "This page could not be opened", OUR_FAULT);
            return HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        }
    }

    private static void explain(Div view, String headline, String explanation) {
        view.removeAll();
        view.add(box("page alone", new H1(headline), note(explanation), link("/", "Go to the overview")));
    }
}
