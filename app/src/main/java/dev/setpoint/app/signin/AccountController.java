package dev.setpoint.app.signin;

import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.account.Invitation;
import dev.setpoint.domain.account.Invitations;
import dev.setpoint.domain.account.OneTimeLink;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** The pages on which someone accepts an invitation, or gives their account a new password. */
@Controller
@Consumes(MediaType.ALL)
@Produces(MediaType.TEXT_HTML)
final class AccountController {
    private static final String CHANGE_PAGE = "/password";
    private static final String NEW_PASSWORD =
            "Use at least 10 characters. Your account is signed out everywhere else.";

    private final UseCases useCases;
    private final SignIn signIn;
    private final SessionCookie cookie;
    private final Forms forms;

    AccountController(UseCases useCases, SignIn signIn, SessionCookie cookie, Forms forms) {
        this.useCases = useCases;
        this.signIn = signIn;
        this.cookie = cookie;
        this.forms = forms;
    }

    /** Looking does not spend a link, since mail scanners and chat previews look too. */
    @Get(OneTimeLink.INVITATION_PAGE)
    @ExecuteOn(TaskExecutors.BLOCKING)
    HttpResponse<String> showInvitation(@QueryValue(defaultValue = "") String token) {
        return unlessSpent(() -> invitationPage(new Secret(token)).show());
    }

    @Post(OneTimeLink.INVITATION_PAGE)
    CompletableFuture<HttpResponse<String>> accept(HttpRequest<?> request) {
        return forms.take(
                request,
                this::join,
                (form, problem) ->
                        unlessSpent(() -> invitationPage(form.secret("token")).refuse(problem)));
    }

    @Get(OneTimeLink.RESET_PAGE)
    @ExecuteOn(TaskExecutors.BLOCKING)
    HttpResponse<String> showReset(@QueryValue(defaultValue = "") String token) {
        return unlessSpent(() -> resetPage(new Secret(token)).show());
    }

    @Post(OneTimeLink.RESET_PAGE)
    CompletableFuture<HttpResponse<String>> reset(HttpRequest<?> request) {
        return forms.take(
                request,
                form -> cookie.enter(signIn.resetPassword(form.secret("token"), form.repeatedPassword()), "/"),
                (form, problem) ->
                        unlessSpent(() -> resetPage(form.secret("token")).refuse(problem)));
    }

    @Get(CHANGE_PAGE)
    @ExecuteOn(TaskExecutors.BLOCKING)
    HttpResponse<String> showChange(HttpRequest<?> request) {
        return signedIn(request, actor -> changePage(actor).show());
    }

    @Post(CHANGE_PAGE)
    CompletableFuture<HttpResponse<String>> change(HttpRequest<?> request) {
        return forms.take(
                request,
                form -> signedIn(
                        request,
                        actor -> cookie.enter(
                                signIn.changePassword(
                                        actor, form.secret("current"), form.repeatedPassword(), form.client()),
                                "/")),
                (form, problem) -> signedIn(request, actor -> changePage(actor).refuse(problem)));
    }

    private HttpResponse<String> join(Submission form) {
        Invitations.Offer offer = useCases.invitations().offer(form.secret("token"));
        Secret password = offer.hasAccount() ? form.secret("password") : form.repeatedPassword();
        return cookie.enter(
                signIn.acceptInvitation(form.secret("token"), password, form.client()),
                "/t/" + offer.invitation().tenant());
    }

    private AccountPage invitationPage(Secret token) {
        Invitations.Offer offer = useCases.invitations().offer(token);
        Invitation invitation = offer.invitation();
        AccountForm form = AccountForm.to(OneTimeLink.INVITATION_PAGE)
                .carrying("token", token.value())
                .fixedUsername(invitation.username());
        return new AccountPage(
                "Join " + invitation.tenant(),
                "You are invited as " + Codes.of(invitation.role()) + ". "
                        + (offer.hasAccount()
                                ? "This name has an account: give its password."
                                : "Choose a password of at least 10 characters."),
                (offer.hasAccount() ? form.currentPassword("password", "Password") : form.newPasswordTwice())
                        .button("Join"));
    }

    private AccountPage resetPage(Secret token) {
        return new AccountPage(
                "Choose a new password",
                NEW_PASSWORD,
                AccountForm.to(OneTimeLink.RESET_PAGE)
                        .carrying("token", token.value())
                        .fixedUsername(useCases.accountPasswords().holderOf(token))
                        .newPasswordTwice()
                        .button("Set password"));
    }

    private static AccountPage changePage(Actor actor) {
        return new AccountPage(
                "Change your password",
                NEW_PASSWORD,
                AccountForm.to(CHANGE_PAGE)
                        .fixedUsername(actor.name())
                        .currentPassword("current", "Current password")
                        .newPasswordTwice()
                        .button("Change password")
                        .then(AccountPage.link("back", "/", "Cancel")));
    }

    private HttpResponse<String> signedIn(HttpRequest<?> request, Function<Actor, HttpResponse<String>> answer) {
        return cookie.digest(request)
                .flatMap(signIn::actorOf)
                .map(answer)
                .orElseGet(() -> AccountPage.redirect("/sign-in?next=" + CHANGE_PAGE));
    }

    private static HttpResponse<String> unlessSpent(Supplier<HttpResponse<String>> page) {
        try {
            return page.get();
        } catch (Problem spent) {
            return AccountPage.deadEnd("This link does not work", spent);
        }
    }
}
