package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.DIAL_IN;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DialInStore;
import dev.setpoint.domain.device.Passwords;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.persistence.schema.tables.records.DialInRecord;
import dev.setpoint.persistence.secret.SecretCipher;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Wanted;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlDialInStore implements DialInStore {
    private final Sql sql;
    private final SecretCipher cipher;

    SqlDialInStore(Sql sql, SecretCipher cipher) {
        this.sql = sql;
        this.cipher = cipher;
    }

    @Override
    public boolean claim(Device device) {
        var row = new DialInRecord();
        row.setDeviceId(device.id().value());
        row.setTenantId(device.tenant().value());
        row.setDeviceKey(device.key().value());
        return sql.insertIfAbsent(row);
    }

    @Override
    public void release(Device device) {
        sql.write().deleteFrom(DIAL_IN).where(is(device.tenant(), device.id())).execute();
    }

    @Override
    public Optional<TenantId> ownerOf(DeviceId id) {
        return sql.read()
                .select(DIAL_IN.TENANT_ID)
                .from(DIAL_IN)
                .where(DIAL_IN.DEVICE_ID.eq(id.value()))
                .fetchOptional(row -> new TenantId(row.value1()));
    }

    @Override
    public Set<DeviceId> claimed(Set<DeviceId> ids) {
        Set<DeviceId> claimed = new HashSet<>();
        for (List<String> part : Wanted.parts(ids.stream().map(DeviceId::value).toList())) {
            Wanted<String> wanted = Wanted.texts("ids", part);
            sql.read()
                    .select(DIAL_IN.DEVICE_ID)
                    .from(wanted.table())
                    .join(DIAL_IN)
                    .on(DIAL_IN.DEVICE_ID.eq(wanted.value()))
                    .forEach(row -> claimed.add(new DeviceId(row.value1())));
        }
        return claimed;
    }

    @Override
    public Passwords passwords(TenantId tenant, DeviceId id) {
        String owner = owner(tenant, id);
        return sql.read()
                .fetchOptional(DIAL_IN, is(tenant, id))
                .map(row -> new Passwords(decrypted(row.getPassword(), owner), decrypted(row.getNextPassword(), owner)))
                .orElse(Passwords.FACTORY);
    }

    @Override
    public void putPasswords(TenantId tenant, DeviceId id, Passwords passwords) {
        sql.write()
                .update(DIAL_IN)
                .set(DIAL_IN.PASSWORD, encrypted(passwords.current(), owner(tenant, id)))
                .set(DIAL_IN.NEXT_PASSWORD, encrypted(passwords.next(), owner(tenant, id)))
                .where(is(tenant, id))
                .execute();
    }

    private byte @Nullable [] encrypted(@Nullable Secret password, String owner) {
        return password == null ? null : cipher.encrypt(password.value(), owner);
    }

    private @Nullable Secret decrypted(byte @Nullable [] stored, String owner) {
        return stored == null
                ? null
                : cipher.decrypt(stored, owner).map(Secret::new).orElse(null);
    }

    private static Condition is(TenantId tenant, DeviceId id) {
        return DIAL_IN.DEVICE_ID.eq(id.value()).and(DIAL_IN.TENANT_ID.eq(tenant.value()));
    }

    /** Part of the stored format: a secret opens only for the owner that it was encrypted for. */
    private static String owner(TenantId tenant, DeviceId id) {
        return "device/" + tenant.value() + "/" + id.value();
    }
}
