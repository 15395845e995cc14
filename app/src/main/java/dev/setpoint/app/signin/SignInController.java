package dev.setpoint.app.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.app.http.Pools;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Secret;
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
import java.net.URLEncoder;
import java.util.concurrent.CompletableFuture;

@Controller
@Consumes(MediaType.ALL)
@Produces(MediaType.TEXT_HTML)
final class SignInController {
    private static final Html OR_LOCAL = new Html("<p class=\"or\">or with a local account</p>\n");

    private final SignIn signIn;
    private final Sessions sessions;
    private final SessionCookie cookie;
    private final Forms forms;

    SignInController(SignIn signIn, Sessions sessions, SessionCookie cookie, Forms forms) {
        this.signIn = signIn;
        this.sessions = sessions;
        this.cookie = cookie;
        this.forms = forms;
    }

    @Get("/sign-in")
    HttpResponse<String> showSignIn(@QueryValue(defaultValue = "/") String next) {
        return signInPage(next, "").show();
    }

    @Post("/sign-in")
    CompletableFuture<HttpResponse<String>> signIn(HttpRequest<?> request) {
        return forms.take(
                request,
                form -> cookie.enter(
                        signIn.signIn(form.text("username"), form.secret("password"), form.client()),
                        form.text("next")),
                (form, problem) ->
                        signInPage(form.text("next"), form.text("username")).refuse(problem));
    }

    @Get("/setup")
    @ExecuteOn(TaskExecutors.BLOCKING)
    HttpResponse<String> showSetUp(@QueryValue(defaultValue = "") String token) {
        return signIn.acceptsSetupToken(new Secret(token))
                ? setUpPage(token, "").show()
                : signInPage("/", "").render(HttpStatus.FORBIDDEN, SignIn.SPENT_SETUP_LINK);
    }

    @Post("/setup")
    CompletableFuture<HttpResponse<String>> setUp(HttpRequest<?> request) {
        return forms.take(
                request,
                form -> cookie.enter(
                        signIn.setUp(form.secret("token"), form.text("username"), form.secret("password")), "/"),
                (form, problem) ->
                        setUpPage(form.text("token"), form.text("username")).refuse(problem));
    }

    @Post("/sign-out")
    @ExecuteOn(Pools.KEYCLOAK)
    HttpResponse<String> signOut(HttpRequest<?> request) {
        boolean everywhere = cookie.digest(request).map(sessions::signOut).orElse(true);
        MutableHttpResponse<String> answer = everywhere
                ? AccountPage.redirect("/sign-in")
                : signInPage("/", "")
                        .render(
                                HttpStatus.OK,
                                "You are signed out of Setpoint, but Keycloak did not answer, so its session may still be open. On a shared computer, close the browser.");
        return answer.cookie(cookie.cleared());
    }

    private AccountPage signInPage(String next, String username) {
        Html form = AccountForm.to("/sign-in")
                .carrying("next", next)
                .username(username)
                .currentPassword("password", "Password")
                .button("Sign in");
        if (!sessions.offersKeycloak()) {
            return new AccountPage("Sign in", "On a first start, use what Setpoint printed in its terminal.", form);
        }
        String start = "/sign-in/keycloak?next=" + URLEncoder.encode(SessionCookie.localPath(next), UTF_8);
        return new AccountPage(
                "Sign in",
                "",
                AccountPage.link("button", start, "Sign in with Keycloak")
                        .then(OR_LOCAL)
                        .then(form));
    }

    private static AccountPage setUpPage(String token, String username) {
        return new AccountPage(
                "Create the first account",
                "It administers this installation. Use a password of at least 10 characters.",
                AccountForm.to("/setup")
                        .carrying("token", token)
                        .username(username)
                        .newPassword("password", "Password")
                        .button("Create account"));
    }
}
