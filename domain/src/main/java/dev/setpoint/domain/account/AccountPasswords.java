package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Changes and resets the passwords of local accounts. A new password ends all of the account's sessions. */
public final class AccountPasswords {
    public static final Duration RESET_LIFETIME = Duration.ofDays(1);

    private final Basics basics;
    private final AccountStore accounts;
    private final SessionStore sessions;
    private final LinkStore links;
    private final PasswordCheck check;

    AccountPasswords(
            Basics basics, AccountStore accounts, SessionStore sessions, LinkStore links, PasswordCheck check) {
        this.basics = basics;
        this.accounts = accounts;
        this.sessions = sessions;
        this.links = links;
        this.check = check;
    }

    /** Whoever makes the link can use it, so an admin gets one only for an account that reaches no further than they do. */
    public OneTimeLink resetLink(Actor actor, TenantId tenant, String username) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Account account = find(username)
                .filter(found -> found.roles().containsKey(tenant))
                .orElseThrow(() -> Problem.notFound("member " + Text.quoted(username)));
        boolean withinReach = !account.platform()
                && account.roles().keySet().stream().allMatch(other -> actor.may(Role.ADMIN, other));
        if (!actor.platform() && !withinReach) {
            throw Problem.of(
                    Problem.Kind.FORBIDDEN,
                    "This account has rights beyond the tenants that you administer. Ask a platform admin to reset it.");
        }
        return issue(actor, account);
    }

    /** Makes a link for any account. */
    public OneTimeLink resetLink(Actor actor, String username) {
        basics.access().requirePlatform(actor);
        return issue(actor, existing(username));
    }

    public void set(Actor actor, String username, Secret password) {
        basics.access().requirePlatform(actor);
        replace(actor, existing(username), check.hashOfNew(password), "account.set-password");
    }

    /** Returns the name of the account that a link resets. */
    public String holderOf(Secret token) {
        return open(token).username();
    }

    Account reset(Secret token, Secret password) {
        Account account = open(token);
        String hash = check.hashOfNew(password);
        return basics.transactions().call(() -> {
            if (!links.spend(token.digest())) {
                throw spent();
            }
            return replace(account.actor(), account, hash, "account.reset-password");
        });
    }

    Account change(String username, Secret current, Secret password, InetAddress client) {
        Secret acceptable = Credentials.password(password);
        Account account = check.verified(username, current, client);
        return replace(account.actor(), account, check.hashOfNew(acceptable), "account.change-password");
    }

    private OneTimeLink issue(Actor actor, Account account) {
        Secret token = Secret.generate("");
        Instant expiresAt = basics.clock().instant().plus(RESET_LIFETIME);
        basics.transactions().run(() -> {
            links.put(new PasswordReset(account.username(), token.digest(), account.standing(), expiresAt));
            audit(actor, account, "account.reset-link");
        });
        return new OneTimeLink(OneTimeLink.RESET_PAGE, account.username(), token, expiresAt);
    }

    private Account open(Secret token) {
        return links.findReset(token.digest())
                .filter(reset -> reset.expiresAt().isAfter(basics.clock().instant()))
                .flatMap(reset -> accounts.find(reset.username())
                        .filter(account -> account.standing().equals(reset.standing())))
                .orElseThrow(AccountPasswords::spent);
    }

    private Account replace(Actor actor, Account account, String hash, String action) {
        basics.transactions().run(() -> {
            if (!accounts.replacePassword(account.username(), account.passwordHash(), hash)) {
                throw Problem.conflict("The password has just been changed by someone else. Start again.");
            }
            sessions.removeAll(account.username());
            audit(actor, account, action);
        });
        check.forgive(account.username());
        return new Account(account.username(), hash, account.platform(), account.roles());
    }

    private void audit(Actor actor, Account account, String action) {
        basics.audit().recordForAccount(actor, action, account.username());
        account.roles().keySet().stream()
                .sorted()
                .forEach(tenant -> basics.audit().record(actor, tenant, action, account.username(), ""));
    }

    private Optional<Account> find(String username) {
        return Credentials.tryUsername(username).flatMap(accounts::find);
    }

    private Account existing(String username) {
        return find(username).orElseThrow(() -> Problem.notFound("account " + Text.quoted(username)));
    }

    private static Problem spent() {
        return Problem.of(
                Problem.Kind.FORBIDDEN, "This link has been used, or is no longer valid. Ask an admin for another.");
    }
}
