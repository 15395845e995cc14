package dev.setpoint.persistence.reading;

import static dev.setpoint.persistence.schema.Tables.FRAME;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.reading.Frame;
import dev.setpoint.domain.reading.FrameStore;
import dev.setpoint.persistence.schema.tables.records.FrameRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import org.jooq.Condition;

@Singleton
final class SqlFrameStore implements FrameStore {

    private final Sql sql;

    SqlFrameStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(TenantId tenant, List<Frame> frames) {
        Batch.of(sql, frames.stream().map(frame -> row(tenant, frame)).toList()).insertAbsent();
    }

    @Override
    public Page<Frame> list(TenantId tenant, DeviceKey device, Window window) {
        Condition own = FRAME.TENANT_ID.eq(tenant.value()).and(FRAME.DEVICE_KEY.eq(device.value()));
        return sql.page(FRAME, own, window, FRAME.RECEIVED_AT.desc(), FRAME.COUNTER.desc())
                .map(row -> new Frame(
                        device,
                        row.getReceivedAt(),
                        row.getCounter(),
                        Payload.of(row.getPort(), row.getPayload()),
                        row.getRssi(),
                        row.getUnderstood(),
                        row.getSummary(),
                        row.getWarning()));
    }

    private static FrameRecord row(TenantId tenant, Frame frame) {
        var row = new FrameRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(frame.device().value());
        row.setReceivedAt(frame.at());
        row.setCounter(frame.counter());
        row.setPort(frame.payload().port());
        row.setPayload(frame.payload().bytes());
        row.setRssi(frame.rssi());
        row.setUnderstood(frame.understood());
        row.setSummary(frame.summary());
        row.setWarning(frame.warning());
        return row;
    }
}
