package dev.setpoint.persistence.account;

import static dev.setpoint.persistence.schema.Tables.INVITATION;
import static dev.setpoint.persistence.schema.Tables.PASSWORD_RESET;

import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.Invitation;
import dev.setpoint.domain.account.LinkStore;
import dev.setpoint.domain.account.PasswordReset;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.persistence.schema.tables.records.InvitationRecord;
import dev.setpoint.persistence.schema.tables.records.PasswordResetRecord;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;

@Singleton
final class SqlLinkStore implements LinkStore {

    private final Sql sql;

    SqlLinkStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void put(Invitation invitation) {
        var row = new InvitationRecord(
                invitation.tenant().value(),
                invitation.username(),
                Codes.of(invitation.role()),
                invitation.digest(),
                invitation.invitedBy(),
                invitation.expiresAt());
        if (!sql.insertIfAbsent(row)) {
            sql.write()
                    .update(INVITATION)
                    .set(row)
                    .where(invited(invitation.tenant(), invitation.username()))
                    .execute();
        }
    }

    @Override
    public Optional<Invitation> findInvitation(String digest) {
        return sql.read()
                .selectFrom(INVITATION)
                .where(INVITATION.DIGEST.eq(digest))
                .fetchOptional(SqlLinkStore::invitation);
    }

    @Override
    public List<Invitation> invitations(TenantId tenant) {
        return sql.read()
                .selectFrom(INVITATION)
                .where(INVITATION.TENANT_ID.eq(tenant.value()))
                .orderBy(sql.byCodePoint(INVITATION.USERNAME))
                .fetch(SqlLinkStore::invitation);
    }

    @Override
    public boolean removeInvitation(TenantId tenant, String username) {
        return sql.write()
                        .deleteFrom(INVITATION)
                        .where(invited(tenant, username))
                        .execute()
                > 0;
    }

    @Override
    public void put(PasswordReset reset) {
        var row = new PasswordResetRecord(reset.username(), reset.digest(), reset.standing(), reset.expiresAt());
        if (!sql.insertIfAbsent(row)) {
            sql.write()
                    .update(PASSWORD_RESET)
                    .set(row)
                    .where(PASSWORD_RESET.USERNAME.eq(reset.username()))
                    .execute();
        }
    }

    @Override
    public Optional<PasswordReset> findReset(String digest) {
        return sql.read()
                .selectFrom(PASSWORD_RESET)
                .where(PASSWORD_RESET.DIGEST.eq(digest))
                .fetchOptional(row ->
                        new PasswordReset(row.getUsername(), row.getDigest(), row.getStanding(), row.getExpiresAt()));
    }

    @Override
    public boolean spend(String digest) {
        return sql.write()
                                .deleteFrom(INVITATION)
                                .where(INVITATION.DIGEST.eq(digest))
                                .execute()
                        > 0
                || sql.write()
                                .deleteFrom(PASSWORD_RESET)
                                .where(PASSWORD_RESET.DIGEST.eq(digest))
                                .execute()
                        > 0;
    }

    private static Condition invited(TenantId tenant, String username) {
        return INVITATION.TENANT_ID.eq(tenant.value()).and(INVITATION.USERNAME.eq(username));
    }

    private static Invitation invitation(InvitationRecord row) {
        return new Invitation(
                new TenantId(row.getTenantId()),
                row.getUsername(),
                Stored.constant(Role.class, row.getRole()),
                row.getDigest(),
                row.getInvitedBy(),
                row.getExpiresAt());
    }
}
