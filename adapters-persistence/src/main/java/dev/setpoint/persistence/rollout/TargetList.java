package dev.setpoint.persistence.rollout;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.LISTING;
import static dev.setpoint.persistence.schema.Tables.ROLLOUT_TARGET;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetQuery;
import dev.setpoint.persistence.device.SearchKeys;
import dev.setpoint.persistence.sql.Stored;
import dev.setpoint.persistence.sql.Wanted;
import java.time.Instant;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** One rollout's devices that match a query, by name. */
record TargetList(DSLContext jooq, Condition ofRollout, TargetQuery query, Instant now) {
    Page<Target> page(Window window) {
        return new Page<>(fetch(DSL.noCondition(), window), jooq.fetchCount(ROLLOUT_TARGET, wanted()));
    }

    List<Target> after(@Nullable Target last) {
        return fetch(
                last == null
                        ? DSL.noCondition()
                        : DSL.row(LISTING.NAME_ORDER, LISTING.DEVICE_ID)
                                .gt(
                                        SearchKeys.nameOrder(last.name()),
                                        last.device().value()),
                Window.first(Window.MAX_LIMIT));
    }

    /** The keys are sorted and cut first, so that only those devices' wide rows are read. */
    private List<Target> fetch(Condition from, Window window) {
        List<Long> keys = jooq.select(LISTING.DEVICE_KEY)
                .from(listed())
                .where(wanted(), from)
                .orderBy(LISTING.NAME_ORDER, LISTING.DEVICE_ID)
                .limit(window.offset(), window.limit())
                .fetch(LISTING.DEVICE_KEY);
        Wanted<Long> shown = Wanted.numbers("shown", keys);
        return jooq.select(
                        DEVICE.DEVICE_ID,
                        DEVICE.NAME,
                        DEVICE.MODEL,
                        LISTING.FIRMWARE_RANK,
                        ROLLOUT_TARGET.WAVE,
                        ROLLOUT_TARGET.OUTCOME,
                        ROLLOUT_TARGET.REASON,
                        DSL.field(fellSilent()))
                .from(shown.table(), listed().join(DEVICE).on(SqlTargetStore.ITS_DEVICE))
                .where(ofRollout, ROLLOUT_TARGET.DEVICE_KEY.eq(shown.value()))
                .orderBy(LISTING.NAME_ORDER, LISTING.DEVICE_ID)
                .fetch(row -> new Target(
                        new DeviceId(row.value1()),
                        row.value2(),
                        row.value3(),
                        row.value4() == null ? null : SearchKeys.version(row.value4()),
                        row.value5(),
                        Stored.constant(Outcome.class, row.value6()),
                        row.value7(),
                        row.value8()));
    }

    private static Table<?> listed() {
        return ROLLOUT_TARGET
                .join(LISTING)
                .on(LISTING.TENANT_ID.eq(ROLLOUT_TARGET.TENANT_ID), LISTING.DEVICE_KEY.eq(ROLLOUT_TARGET.DEVICE_KEY));
    }

    private Condition wanted() {
        return ofRollout
                .and(query.outcome() == null ? DSL.noCondition() : ROLLOUT_TARGET.OUTCOME.eq(Codes.of(query.outcome())))
                .and(query.wave() == null ? DSL.noCondition() : ROLLOUT_TARGET.WAVE.eq(query.wave()))
                .and(
                        query.fellSilent()
                                ? DSL.exists(
                                        DSL.selectOne().from(DEVICE).where(SqlTargetStore.ITS_DEVICE, fellSilent()))
                                : DSL.noCondition());
    }

    private Condition fellSilent() {
        return DEVICE.SILENT_FROM
                .le(now)
                .and(ROLLOUT_TARGET.WAS_SILENT.isFalse())
                .and(SqlTargetStore.hasOutcome(Outcome::exposesDevice));
    }
}
