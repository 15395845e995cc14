package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.COMMAND;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.CommandStore;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.persistence.document.CommandFormat;
import dev.setpoint.persistence.schema.tables.records.CommandRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jooq.Condition;

@Singleton
final class SqlCommandStore implements CommandStore {

    private final Sql sql;

    SqlCommandStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void save(TenantId tenant, Map<DeviceKey, List<Command>> commands) {
        List<CommandRecord> rows = new ArrayList<>();
        commands.forEach((device, own) -> own.forEach(command -> rows.add(row(tenant, device, command))));
        Batch.of(sql, rows).upsert(COMMAND.STATUS, COMMAND.DOCUMENT);
    }

    @Override
    public Page<Command> list(TenantId tenant, DeviceKey device, Window window) {
        Condition own = COMMAND.TENANT_ID.eq(tenant.value()).and(COMMAND.DEVICE_KEY.eq(device.value()));
        return sql.page(COMMAND, own, window, COMMAND.CREATED_AT.desc(), COMMAND.SEQ.desc())
                .map(row -> CommandFormat.DOCUMENT.decode(row.getDocument()));
    }

    private static CommandRecord row(TenantId tenant, DeviceKey device, Command command) {
        var row = new CommandRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(device.value());
        row.setId(command.order().id());
        row.setCreatedAt(command.order().createdAt());
        row.setStatus(Codes.of(command.status()));
        row.setDocument(CommandFormat.DOCUMENT.encode(command));
        return row;
    }
}
