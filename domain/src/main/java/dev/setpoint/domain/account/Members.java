package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import java.util.List;
import java.util.Map;

/** Gives people roles in a tenant. */
public final class Members {
    private final Basics basics;
    private final AccountStore accounts;
    private final LinkStore links;
    private final PasswordHasher hasher;

    Members(Basics basics, AccountStore accounts, LinkStore links, PasswordHasher hasher) {
        this.basics = basics;
        this.accounts = accounts;
        this.links = links;
        this.hasher = hasher;
    }

    /**
     * Creates an account with a role. A name that is taken is refused rather than joined, or whoever made that
     * account would gain the role.
     */
    public Member create(Actor actor, TenantId tenant, String username, Secret password, Role role) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Account account = new Account(
                Credentials.username(username),
                hasher.hash(Credentials.password(password)),
                false,
                Map.of(tenant, role));
        basics.transactions().run(() -> {
            if (!accounts.add(account)) {
                throw Problem.invalid(
                        "username",
                        "This name is taken. Choose another, or add the existing account without a password.");
            }
            links.removeInvitation(tenant, account.username());
            basics.audit().recordChange(actor, tenant, "member.create", account.username(), "", Codes.of(role));
        });
        return new Member(account.username(), role);
    }

    /** Gives an existing account a role, in place of any that it had. */
    public Member grant(Actor actor, TenantId tenant, String username, Role role) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Member member = new Member(other(actor, username), role);
        basics.transactions().run(() -> {
            if (accounts.find(member.username()).isEmpty()) {
                throw Problem.invalid("username", "There is no such account. Give a password to create it.");
            }
            String before = roleOf(member.username(), tenant);
            accounts.putMember(tenant, member);
            // Left open, it would let them back in after a removal.
            links.removeInvitation(tenant, member.username());
            basics.audit().recordChange(actor, tenant, "member.grant", member.username(), before, Codes.of(role));
        });
        return member;
    }

    public void remove(Actor actor, TenantId tenant, String username) {
        basics.access().require(actor, Role.ADMIN, tenant);
        String name = other(actor, username);
        basics.transactions().run(() -> {
            String before = roleOf(name, tenant);
            if (!accounts.removeMember(tenant, name)) {
                throw Problem.notFound("member " + Text.quoted(name));
            }
            basics.audit().recordChange(actor, tenant, "member.remove", name, before, "");
        });
    }

    public List<Member> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.ADMIN, tenant);
        return accounts.members(tenant);
    }

    private String roleOf(String username, TenantId tenant) {
        return accounts.find(username)
                .map(account -> account.roles().get(tenant))
                .map(Codes::of)
                .orElse("");
    }

    private static String other(Actor actor, String username) {
        String name = Credentials.username(username);
        if (name.equals(actor.name()) && !actor.platform()) {
            throw Problem.conflict("You cannot change your own role. Ask another admin.");
        }
        return name;
    }
}
