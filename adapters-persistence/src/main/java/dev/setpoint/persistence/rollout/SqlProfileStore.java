package dev.setpoint.persistence.rollout;

import static dev.setpoint.persistence.schema.Tables.PROFILE_REVISION;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.profile.ProfileStore;
import dev.setpoint.domain.profile.Revision;
import dev.setpoint.persistence.document.IntentFormat;
import dev.setpoint.persistence.schema.tables.records.ProfileRevisionRecord;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

@Singleton
final class SqlProfileStore implements ProfileStore {
    private final Sql sql;

    SqlProfileStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(TenantId tenant, Revision revision) {
        sql.write()
                .executeInsert(new ProfileRevisionRecord(
                        tenant.value(),
                        revision.profile(),
                        revision.number(),
                        revision.author(),
                        revision.at(),
                        revision.comment(),
                        IntentFormat.PROFILE.encode(revision.definition())));
    }

    @Override
    public List<Revision> newest(TenantId tenant) {
        var later = PROFILE_REVISION.as("later");
        return sql.read()
                .selectFrom(PROFILE_REVISION)
                .where(PROFILE_REVISION.TENANT_ID.eq(tenant.value()))
                .andNotExists(DSL.selectOne()
                        .from(later)
                        .where(
                                later.TENANT_ID.eq(tenant.value()),
                                later.PROFILE_ID.eq(PROFILE_REVISION.PROFILE_ID),
                                later.REVISION.gt(PROFILE_REVISION.REVISION)))
                .fetch(SqlProfileStore::revision);
    }

    @Override
    public List<Revision> revisions(TenantId tenant, UUID profile) {
        return sql.read()
                .selectFrom(PROFILE_REVISION)
                .where(of(tenant, profile))
                .orderBy(PROFILE_REVISION.REVISION.desc())
                .fetch(SqlProfileStore::revision);
    }

    @Override
    public void remove(TenantId tenant, UUID profile) {
        sql.write().deleteFrom(PROFILE_REVISION).where(of(tenant, profile)).execute();
    }

    private static Condition of(TenantId tenant, UUID profile) {
        return PROFILE_REVISION.TENANT_ID.eq(tenant.value()).and(PROFILE_REVISION.PROFILE_ID.eq(profile));
    }

    private static Revision revision(ProfileRevisionRecord row) {
        return new Revision(
                row.getProfileId(),
                row.getRevision(),
                IntentFormat.PROFILE.decode(row.getDefinition()),
                row.getAuthor(),
                row.getSavedAt(),
                row.getRemark());
    }
}
