package dev.setpoint.app.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.app.http.Bodies;
import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

@Controller
@Consumes(MediaType.ALL)
@Produces(MediaType.TEXT_HTML)
@ExecuteOn(TaskExecutors.BLOCKING)
final class SignInController {
    private static final int MAX_FORM_KILOBYTES = 16;
    /** A path on this site. A second slash or a backslash would make it another site's. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[\\w\\-.~%/?&=:+,*@!$'();]*");

    private final SignIn signIn;
    private final Settings settings;

    SignInController(SignIn signIn, Settings settings) {
        this.signIn = signIn;
        this.settings = settings;
    }

    private record Form(String carried, String username, Secret password) {}

    @Get("/sign-in")
    HttpResponse<String> signInPage(@QueryValue(defaultValue = "/") String next) {

        return AccountPage.SIGN_IN.render(HttpStatus.OK, next, "", "");
    }

    @Post("/sign-in")
    HttpResponse<String> signIn(HttpRequest<?> request) {
        return submit(
                AccountPage.SIGN_IN,
                request,
                form -> enter(signIn.signIn(form.username(), form.password()), form.carried()));
    }

    @Get("/setup")
    HttpResponse<String> setUpPage(@QueryValue(defaultValue = "") String token) {
        return signIn.acceptsSetupToken(new Secret(token))
                ? AccountPage.SET_UP.render(HttpStatus.OK, token, "", "")
                : AccountPage.SIGN_IN.render(HttpStatus.FORBIDDEN, "/", "", SignIn.SPENT_SETUP_LINK);
    }

    @Post("/setup")
    HttpResponse<String> setUp(HttpRequest<?> request) {
        return submit(
                AccountPage.SET_UP,
                request,
                form -> enter(signIn.setUp(new Secret(form.carried()), form.username(), form.password()), "/"));
    }

    @Post("/sign-out")
    HttpResponse<String> signOut(HttpRequest<?> request) {
        refuseOtherSites(request);
        SessionCookie.digest(request).ifPresent(signIn::signOut);
        return redirect("/sign-in").cookie(SessionCookie.cleared(settings.isHttps()));
    }

    private HttpResponse<String> submit(
            AccountPage page, HttpRequest<?> request, Function<Form, HttpResponse<String>> action) {
        refuseOtherSites(request);
        Form form = read(page, request);
        try {
            return action.apply(form);
        } catch (Problem problem) {
            return page.render(
                    ProblemDocument.statusOf(problem), form.carried(), form.username(), problem.explanation());
        }
    }

    private HttpResponse<String> enter(Secret session, String next) {
        boolean local = LOCAL_PATH.matcher(next).matches();
        return redirect(local ? next : "/").cookie(SessionCookie.holding(session, settings.isHttps()));
    }

    /** Browsers say where a form came from. Other clients have no cookies to be tricked out of. */
    private void refuseOtherSites(HttpRequest<?> request) {
        String site = request.getHeaders().get("Sec-Fetch-Site");
        String origin = request.getHeaders().get(HttpHeaders.ORIGIN);
        boolean ours = site != null
                ? site.equals("same-origin") || site.equals("none")
                : origin == null
                        || origin.equals(settings.publicUrl().toString())
                        || origin.endsWith("://" + request.getHeaders().get(HttpHeaders.HOST));
        if (!ours) {
            throw Problem.of(
                    Problem.Kind.FORBIDDEN,
                    "This form was sent from another site. Open Setpoint's own page, and try again.");
        }
    }

    private static Form read(AccountPage page, HttpRequest<?> request) {
        try {
            Map<String, List<String>> fields = new QueryStringDecoder(
                            new String(Bodies.read(request, MAX_FORM_KILOBYTES), UTF_8), false)
                    .parameters();
            UnaryOperator<String> field =
                    name -> fields.getOrDefault(name, List.of("")).get(0);
            return new Form(
                    field.apply(page.carriedName()), field.apply("username"), new Secret(field.apply("password")));
        } catch (IllegalArgumentException badEncoding) {
            throw Problem.of(Problem.Kind.MALFORMED, "The form is not URL-encoded.");
        }
    }

    private static MutableHttpResponse<String> redirect(String path) {
        return HttpResponse.<String>status(HttpStatus.SEE_OTHER).header(HttpHeaders.LOCATION, path);
    }
}
