package dev.setpoint.app.keycloak;

import dev.setpoint.app.http.Pools;
import dev.setpoint.app.signin.AccountPage;
import dev.setpoint.app.signin.SessionCookie;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.provider.ProviderSessions;
import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.Duration;
import java.util.regex.Pattern;

@Controller
@Produces(MediaType.TEXT_HTML)
@ExecuteOn(Pools.KEYCLOAK)
@Requires(property = Keycloak.ENABLED, value = "true")
final class KeycloakController {
    private static final String FAILED = "You are not signed in";
    private static final Pattern CODE = Pattern.compile("[\\w.~-]{1,512}");

    private final Keycloak keycloak;
    private final ProviderSessions sessions;
    private final SessionCookie cookies;

    KeycloakController(Keycloak keycloak, ProviderSessions sessions, SessionCookie cookies) {
        this.keycloak = keycloak;
        this.sessions = sessions;
        this.cookies = cookies;
    }

    @Get(Keycloak.START)
    HttpResponse<?> start(@QueryValue(defaultValue = "/") String next) {
        SignInAttempt attempt = SignInAttempt.leadingTo(SessionCookie.localPath(next));
        try {
            return keycloak.redirect(attempt)
                    .cookie(cookies.cookie(
                            SignInAttempt.cookieName(attempt.state()), attempt.cookieValue(), SignInAttempt.LIFETIME));
        } catch (Problem problem) {
            return AccountPage.deadEnd(FAILED, problem);
        }
    }

    @Get(Keycloak.CALLBACK)
    HttpResponse<String> finish(
            HttpRequest<?> request,
            @QueryValue(defaultValue = "") String state,
            @QueryValue(defaultValue = "") String code) {
        String cookieName = SignInAttempt.cookieName(state);
        MutableHttpResponse<String> answer;
        try {
            SignInAttempt attempt = cookies.read(request, cookieName)
                    .flatMap(value -> SignInAttempt.resume(value, state))
                    .orElseThrow(
                            () -> Problem.of(
                                    Problem.Kind.FORBIDDEN,
                                    "This sign-in took too long, or began in another browser or at another address than Setpoint's public one. Sign in again."));
            if (!CODE.matcher(code).matches()) {
                // Its error text is not repeated: anyone can write one into a link.
                throw Problem.of(
                        Problem.Kind.UNAUTHENTICATED, "Keycloak did not sign you in. Try again, or ask its admin.");
            }
            answer = cookies.enter(sessions.open(keycloak.exchange(code, attempt)), attempt.next());
        } catch (Problem problem) {
            answer = AccountPage.deadEnd(FAILED, problem);
        }
        return answer.cookie(cookies.cookie(cookieName, "", Duration.ZERO));
    }
}
