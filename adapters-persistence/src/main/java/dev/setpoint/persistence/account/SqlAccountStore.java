package dev.setpoint.persistence.account;

import static dev.setpoint.persistence.schema.Tables.ACCOUNT;
import static dev.setpoint.persistence.schema.Tables.MEMBERSHIP;

import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.Account;
import dev.setpoint.domain.account.AccountStore;
import dev.setpoint.domain.account.Member;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.persistence.schema.tables.records.AccountRecord;
import dev.setpoint.persistence.schema.tables.records.MembershipRecord;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@Singleton
final class SqlAccountStore implements AccountStore {

    private final Sql sql;

    SqlAccountStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public boolean add(Account account) {
        if (!sql.insertIfAbsent(new AccountRecord(account.username(), account.passwordHash(), account.platform()))) {
            return false;
        }
        account.roles().forEach((tenant, role) -> putMember(tenant, new Member(account.username(), role)));
        return true;
    }

    @Override
    public Optional<Account> find(String username) {
        return sql.read()
                .selectFrom(ACCOUNT)
                .where(ACCOUNT.USERNAME.eq(username))
                .fetchOptional(this::account);
    }

    @Override
    public Optional<Account> lock(String username) {
        return sql.locking(sql.write().selectFrom(ACCOUNT).where(ACCOUNT.USERNAME.eq(username)))
                .fetchOptional(this::account);
    }

    @Override
    public boolean replacePassword(String username, String formerHash, String hash) {
        int changed = sql.write()
                .update(ACCOUNT)
                .set(ACCOUNT.PASSWORD_HASH, hash)
                .where(ACCOUNT.USERNAME.eq(username), ACCOUNT.PASSWORD_HASH.eq(formerHash))
                .execute();
        return changed > 0;
    }

    private Account account(AccountRecord row) {
        return new Account(row.getUsername(), row.getPasswordHash(), row.getPlatform(), roles(row.getUsername()));
    }

    private Map<TenantId, Role> roles(String username) {
        return sql.read()
                .selectFrom(MEMBERSHIP)
                .where(MEMBERSHIP.USERNAME.eq(username))
                .fetchMap(row -> new TenantId(row.getTenantId()), SqlAccountStore::role);
    }

    @Override
    public boolean hasPlatformAdmin() {
        return sql.read().fetchExists(ACCOUNT, ACCOUNT.PLATFORM.isTrue());
    }

    @Override
    public List<Member> members(TenantId tenant) {
        return sql.read()
                .selectFrom(MEMBERSHIP)
                .where(MEMBERSHIP.TENANT_ID.eq(tenant.value()))
                .orderBy(sql.byCodePoint(MEMBERSHIP.USERNAME))
                .fetch(row -> new Member(row.getUsername(), role(row)));
    }

    @Override
    public void putMember(TenantId tenant, Member member) {
        var row = new MembershipRecord(tenant.value(), member.username(), Codes.of(member.role()));
        if (!sql.insertIfAbsent(row)) {
            sql.write().executeUpdate(row);
        }
    }

    @Override
    public boolean removeMember(TenantId tenant, String username) {
        int removed = sql.write()
                .deleteFrom(MEMBERSHIP)
                .where(MEMBERSHIP.TENANT_ID.eq(tenant.value()), MEMBERSHIP.USERNAME.eq(username))
                .execute();
        return removed > 0;
    }

    private static Role role(MembershipRecord row) {
        return Stored.constant(Role.class, row.getRole());
    }
}
