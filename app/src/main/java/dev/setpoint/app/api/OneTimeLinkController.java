package dev.setpoint.app.api;

import dev.setpoint.app.openapi.Described;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.AccountPasswords;
import dev.setpoint.domain.account.Invitation;
import dev.setpoint.domain.account.Invitations;
import dev.setpoint.domain.account.OneTimeLink;
import dev.setpoint.domain.common.Codes;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.net.URI;
import java.time.Instant;

/** Links with which a person joins a tenant, or chooses a new password. */
@Api
@Controller
final class OneTimeLinkController {
    private final Invitations invitations;
    private final AccountPasswords passwords;
    private final URI publicUrl;

    OneTimeLinkController(UseCases useCases, Settings settings) {
        this.invitations = useCases.invitations();
        this.passwords = useCases.accountPasswords();
        this.publicUrl = settings.publicUrl();
    }

    record LinkJson(String username, String url, Instant expiresAt) {}

    record InvitationJson(String username, String role, String invitedBy, Instant expiresAt) {
        static InvitationJson of(Invitation invitation) {
            return new InvitationJson(
                    invitation.username(), Codes.of(invitation.role()), invitation.invitedBy(), invitation.expiresAt());
        }
    }

    record NewInvitation(String username, Role role) {}

    @Described(value = "Invite someone, with a link that is shown once", body = NewInvitation.class, status = 201)
    @Post(Api.TENANT + "/invitations")
    HttpResponse<LinkJson> invite(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        return created(invitations.invite(
                call.actor(),
                tenant,
                body.text("username"),
                body.required("role").code(Role.class)));
    }

    @Described("List the open invitations")
    @Get(Api.TENANT + "/invitations")
    Listing<InvitationJson> invitations(Call call) {
        return call.page(invitations.list(call.actor(), call.tenant()), InvitationJson::of);
    }

    @Described(value = "Withdraw an invitation", status = 204)
    @Delete(Api.TENANT + "/invitations/{username}")
    HttpStatus withdraw(Call call, String username) {
        invitations.withdraw(call.actor(), call.tenant(), username);
        return HttpStatus.NO_CONTENT;
    }

    @Described(value = "Make a link with which a member chooses a new password", status = 201)
    @Post(Api.TENANT + "/members/{username}/password-reset")
    HttpResponse<LinkJson> resetMember(Call call, String username) {
        return created(passwords.resetLink(call.actor(), call.tenant(), username));
    }

    @Described(value = "Make such a link for any account", status = 201)
    @Post(Api.ROOT + "/accounts/{username}/password-reset")
    HttpResponse<LinkJson> resetAccount(Call call, String username) {
        return created(passwords.resetLink(call.actor(), username));
    }

    private HttpResponse<LinkJson> created(OneTimeLink link) {
        return HttpResponse.created(new LinkJson(link.username(), publicUrl + link.path(), link.expiresAt()));
    }
}
