package dev.setpoint.domain.account;

import dev.setpoint.domain.audit.Basics;
import java.time.Clock;

/** All that concerns people with a password, put together. */
public record LocalAccounts(SignIn signIn, Members members, Invitations invitations, AccountPasswords passwords) {
    public static LocalAccounts assemble(
            Basics basics,
            AccountStore accounts,
            SessionStore sessions,
            LinkStore links,
            PasswordHasher hasher,
            Clock wall) {
        PasswordCheck check = new PasswordCheck(accounts, hasher, wall);
        Invitations invitations = new Invitations(basics, accounts, links, check);
        AccountPasswords passwords = new AccountPasswords(basics, accounts, sessions, links, check);
        return new LocalAccounts(
                new SignIn(basics.transactions(), accounts, sessions, check, invitations, passwords, wall),
                new Members(basics, accounts, links, hasher),
                invitations,
                passwords);
    }
}
