package dev.setpoint.domain.account;

import dev.setpoint.domain.access.TenantId;
import java.util.List;
import java.util.Optional;

/** Keeps accounts and their roles. */
public interface AccountStore {
    /** Stores the account with its roles. Returns false, and stores nothing, if the name is taken. */
    boolean add(Account account);

    Optional<Account> find(String username);

    /** Like {@link #find}, and holds the account until the transaction ends. */
    Optional<Account> lock(String username);

    /** Returns false, and changes nothing, unless the account still has the former hash. */
    boolean replacePassword(String username, String formerHash, String hash);

    boolean hasPlatformAdmin();

    /** Lists by user name. */
    List<Member> members(TenantId tenant);

    /** Gives an existing account its role in the tenant, in place of any that it had. */
    void putMember(TenantId tenant, Member member);

    /** Returns false if there was no such member. The account stays. */
    boolean removeMember(TenantId tenant, String username);
}
