package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Brings people into a tenant by a link, so that nobody else ever knows their password. */
public final class Invitations {
    public static final Duration LIFETIME = Duration.ofDays(7);
    private static final int MAX_PER_TENANT = 200;

    private final Basics basics;
    private final AccountStore accounts;
    private final LinkStore links;
    private final PasswordCheck check;

    /**
     * What the holder of a link is asked to accept.
     *
     * @param hasAccount whether they give the password that they have, rather than choose one
     */
    public record Offer(Invitation invitation, boolean hasAccount) {}

    Invitations(Basics basics, AccountStore accounts, LinkStore links, PasswordCheck check) {
        this.basics = basics;
        this.accounts = accounts;
        this.links = links;
        this.check = check;
    }

    /** Makes a link, which voids any earlier one for that name. The answer does not tell whether it has an account. */
    public OneTimeLink invite(Actor actor, TenantId tenant, String username, Role role) {
        basics.access().require(actor, Role.ADMIN, tenant);
        String name = Credentials.username(username);
        Secret token = Secret.generate("");
        Invitation invitation = new Invitation(
                tenant,
                name,
                role,
                token.digest(),
                actor.name(),
                basics.clock().instant().plus(LIFETIME));
        basics.transactions().run(() -> {
            if (accounts.find(name)
                    .filter(account -> account.roles().containsKey(tenant))
                    .isPresent()) {
                throw Problem.invalid(
                        "username", "This is a member already. Change their role, or reset their password.");
            }
            links.put(invitation);
            if (links.invitations(tenant).size() > MAX_PER_TENANT) {
                throw Problem.conflict(
                        "A tenant can have " + MAX_PER_TENANT + " invitations. Withdraw those that are not needed.");
            }
            basics.audit().recordChange(actor, tenant, "invitation.create", name, "", Codes.of(role));
        });
        return new OneTimeLink(OneTimeLink.INVITATION_PAGE, name, token, invitation.expiresAt());
    }

    /** Lists those that nobody has accepted, the expired ones too. */
    public List<Invitation> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.ADMIN, tenant);
        return links.invitations(tenant);
    }

    public void withdraw(Actor actor, TenantId tenant, String username) {
        basics.access().require(actor, Role.ADMIN, tenant);
        String name = Credentials.username(username);
        basics.transactions().run(() -> {
            if (!links.removeInvitation(tenant, name)) {
                throw Problem.notFound("invitation for " + Text.quoted(name));
            }
            basics.audit().record(actor, tenant, "invitation.withdraw", name, "");
        });
    }

    public Offer offer(Secret token) {
        Invitation invitation = open(token);
        return new Offer(invitation, accounts.find(invitation.username()).isPresent());
    }

    /** An account that exists needs its own password as well, or any admin could take it over by inviting it. */
    Account accept(Secret token, Secret password, InetAddress client) {
        Invitation invitation = open(token);
        String name = invitation.username();
        boolean isNew = accounts.find(name).isEmpty();
        Account account = isNew
                ? new Account(name, check.hashOfNew(password), false, Map.of())
                : check.verified(name, password, client);
        basics.transactions().run(() -> {
            if (!links.spend(invitation.digest())) {
                throw spent();
            }
            if (isNew && !accounts.add(account)) {
                throw Problem.conflict("An account of this name has just been made. Open the link again.");
            }
            accounts.putMember(invitation.tenant(), new Member(name, invitation.role()));
            basics.audit()
                    .record(
                            account.actor(),
                            invitation.tenant(),
                            "invitation.accept",
                            name,
                            Codes.of(invitation.role()) + ", invited by " + invitation.invitedBy());
        });
        return account;
    }

    private Invitation open(Secret token) {
        return links.findInvitation(token.digest())
                .filter(invitation ->
                        invitation.expiresAt().isAfter(basics.clock().instant()))
                .orElseThrow(Invitations::spent);
    }

    private static Problem spent() {
        return Problem.of(
                Problem.Kind.FORBIDDEN,
                "This invitation has been used, has expired or was withdrawn. Ask an admin for another.");
    }
}
