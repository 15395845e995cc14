package dev.setpoint.persistence.rollout;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.ROLLOUT_ROLL;
import static dev.setpoint.persistence.schema.Tables.ROLLOUT_TARGET;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.persistence.schema.tables.records.RolloutRollRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Wanted;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Record5;
import org.jooq.Select;
import org.jooq.impl.DSL;

/** Makes devices the targets of one rollout: at once, or from rolls of keys that are quick to store and are worked off later. */
record Enrolment(Sql sql, TenantId tenant, UUID rollout) {
    private static final int ROLL = 2000;
    private static final String WAITING = Codes.of(Outcome.WAITING);

    int add(int wave, List<DeviceKey> devices) {
        int added = Wanted.parts(inOrder(devices)).stream()
                .mapToInt(part -> insert(wave, part))
                .sum();
        sql.added(ROLLOUT_TARGET, added);
        return added;
    }

    void addLater(int wave, List<DeviceKey> devices) {
        Batch.of(
                        sql,
                        Steps.of(inOrder(devices), ROLL).stream()
                                .map(keys -> new RolloutRollRecord(
                                        tenant.value(),
                                        rollout,
                                        keys.get(0),
                                        wave,
                                        keys.size(),
                                        keys.stream().map(String::valueOf).collect(Collectors.joining(" "))))
                                .toList())
                .insert();
    }

    /** Returns whether there was a roll. */
    boolean workOffOne() {
        Optional<RolloutRollRecord> next = sql.read()
                .selectFrom(ROLLOUT_ROLL)
                .where(own())
                .orderBy(ROLLOUT_ROLL.WAVE, ROLLOUT_ROLL.FIRST_KEY)
                .limit(1)
                .fetchOptional();
        next.ifPresent(roll -> {
            add(roll.getWave(), keysOf(roll).toList());
            sql.write().executeDelete(roll);
        });
        return next.isPresent();
    }

    void workOffAll() {
        boolean more;
        do {
            more = workOffOne();
        } while (more);
    }

    boolean hasRolls() {
        return sql.read().fetchExists(ROLLOUT_ROLL, own());
    }

    List<DeviceKey> onRolls() {
        return sql.read().fetch(ROLLOUT_ROLL, own()).stream()
                .flatMap(Enrolment::keysOf)
                .toList();
    }

    /** Has a row for each roll: its wave, the outcome, that none was silent, its devices, and none that is. */
    Select<Record5<Integer, String, Boolean, Integer, Integer>> counts() {
        return DSL.select(
                        ROLLOUT_ROLL.WAVE, DSL.inline(WAITING), DSL.inline(false), ROLLOUT_ROLL.DEVICES, DSL.inline(0))
                .from(ROLLOUT_ROLL)
                .where(own());
    }

    /** Through the devices, so that one which was removed since it was selected is left out. */
    private int insert(int wave, List<Long> keys) {
        Wanted<Long> wanted = Wanted.numbers("targets", keys);
        return sql.write()
                .insertInto(
                        ROLLOUT_TARGET,
                        ROLLOUT_TARGET.TENANT_ID,
                        ROLLOUT_TARGET.DEVICE_KEY,
                        ROLLOUT_TARGET.ROLLOUT_ID,
                        ROLLOUT_TARGET.WAVE,
                        ROLLOUT_TARGET.OUTCOME,
                        ROLLOUT_TARGET.REASON)
                .select(DSL.select(
                                DEVICE.TENANT_ID,
                                DEVICE.DEVICE_KEY,
                                DSL.val(rollout),
                                DSL.inline(wave),
                                DSL.inline(WAITING),
                                DSL.inline(""))
                        .from(wanted.table())
                        .join(DEVICE)
                        .on(DEVICE.TENANT_ID.eq(tenant.value()), DEVICE.DEVICE_KEY.eq(wanted.value()))
                        .whereNotExists(DSL.selectOne()
                                .from(ROLLOUT_TARGET)
                                .where(SqlTargetStore.ITS_DEVICE, ROLLOUT_TARGET.ROLLOUT_ID.eq(rollout))))
                .execute();
    }

    private Condition own() {
        return ROLLOUT_ROLL.TENANT_ID.eq(tenant.value()).and(ROLLOUT_ROLL.ROLLOUT_ID.eq(rollout));
    }

    private static List<Long> inOrder(List<DeviceKey> devices) {
        return devices.stream().map(DeviceKey::value).distinct().sorted().toList();
    }

    private static Stream<DeviceKey> keysOf(RolloutRollRecord roll) {
        return Stream.of(roll.getDeviceKeys().split(" ", -1)).map(key -> new DeviceKey(Long.parseLong(key)));
    }
}
