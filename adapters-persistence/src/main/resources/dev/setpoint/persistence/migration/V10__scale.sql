-- Retention

-- Null for as long as readings. Summaries are then kept without end.
ALTER TABLE tenant ADD COLUMN frame_retention_days INTEGER;
ALTER TABLE tenant ADD COLUMN command_retention_days INTEGER;
ALTER TABLE tenant ADD COLUMN summary_retention_days INTEGER;

-- What is left of readings that are past their retention.
CREATE TABLE reading_hour (
    tenant_id  VARCHAR                     NOT NULL,
    device_key BIGINT                      NOT NULL,
    starts_at  TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    channel    INTEGER                     NOT NULL,
    -- JSON.
    document   VARCHAR                     NOT NULL,
    CONSTRAINT reading_hour_pk PRIMARY KEY (tenant_id, device_key, starts_at, channel)
);

-- The node that listens to a connection's broker.
CREATE TABLE broker_lease (
    tenant_id     VARCHAR                     NOT NULL,
    connection_id UUID                        NOT NULL,
    holder        UUID                        NOT NULL,
    held_until    TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    CONSTRAINT broker_lease_pk PRIMARY KEY (tenant_id, connection_id),
    CONSTRAINT broker_lease_connection_fk FOREIGN KEY (tenant_id, connection_id)
        REFERENCES connection (tenant_id, id) ON DELETE CASCADE
);

-- Devices of a large rollout that have no row in rollout_target yet.
CREATE TABLE rollout_roll (
    tenant_id   VARCHAR NOT NULL,
    rollout_id  UUID    NOT NULL,
    first_key   BIGINT  NOT NULL,
    wave        INTEGER NOT NULL,
    devices     INTEGER NOT NULL,
    -- Separated by spaces.
    device_keys VARCHAR NOT NULL,
    CONSTRAINT rollout_roll_pk PRIMARY KEY (tenant_id, rollout_id, first_key),
    CONSTRAINT rollout_roll_rollout_fk FOREIGN KEY (tenant_id, rollout_id)
        REFERENCES rollout (tenant_id, id) ON DELETE CASCADE
);

-- Written and emptied after an outage, to learn whether the database takes writes again.
CREATE TABLE write_probe (
    filler BYTEA NOT NULL
);

-- Devices. An uplink rewrites its device's row, and both databases then rewrite an entry in every index of that table.
-- So the indexes on what it does not change move to tables that follow from the device.

-- What devices are looked up, filtered, sorted and counted by. The rows are narrow, so a scan is quick.
CREATE TABLE listing (
    tenant_id     VARCHAR NOT NULL,
    device_key    BIGINT  NOT NULL,
    device_id     VARCHAR NOT NULL,
    model         VARCHAR NOT NULL,
    connection_id UUID    NOT NULL,
    network_id    VARCHAR,
    name_order    BYTEA   NOT NULL,
    search_text   VARCHAR NOT NULL,
    state_rank    INTEGER NOT NULL,
    firmware_rank INTEGER,
    low_battery   BOOLEAN NOT NULL,
    CONSTRAINT listing_pk PRIMARY KEY (tenant_id, device_key),
    CONSTRAINT listing_by_id UNIQUE (tenant_id, device_id)
);

INSERT INTO listing
SELECT tenant_id, device_key, device_id, model, connection_id, network_id, name_order, search_text, state_rank,
       firmware_rank, low_battery
FROM device;

-- A row for each device that has an open command.
CREATE TABLE device_work (
    tenant_id     VARCHAR NOT NULL,
    device_key    BIGINT  NOT NULL,
    connection_id UUID    NOT NULL,
    due_at        TIMESTAMP(3) WITH TIME ZONE,
    CONSTRAINT device_work_pk PRIMARY KEY (tenant_id, device_key)
);

INSERT INTO device_work SELECT tenant_id, device_key, connection_id, work_due_at FROM device WHERE open_command;

ALTER TABLE device DROP CONSTRAINT device_connection_fk;
ALTER TABLE device DROP CONSTRAINT device_by_id;
DROP INDEX device_by_network_id;
DROP INDEX device_by_work;
DROP INDEX device_by_state;
DROP INDEX device_by_firmware;
DROP INDEX device_by_battery;
DROP INDEX device_by_silence;
-- [jooq ignore start]
DROP INDEX device_by_name;
-- [jooq ignore stop]
ALTER TABLE device DROP COLUMN name_order;
ALTER TABLE device DROP COLUMN search_text;
ALTER TABLE device DROP COLUMN state_rank;
ALTER TABLE device DROP COLUMN firmware_rank;
ALTER TABLE device DROP COLUMN open_command;
ALTER TABLE device DROP COLUMN work_due_at;

ALTER TABLE listing ADD CONSTRAINT listing_device_fk FOREIGN KEY (tenant_id, device_key)
    REFERENCES device (tenant_id, device_key) ON DELETE CASCADE;
ALTER TABLE listing ADD CONSTRAINT listing_connection_fk FOREIGN KEY (tenant_id, connection_id)
    REFERENCES connection (tenant_id, id);
ALTER TABLE device_work ADD CONSTRAINT device_work_device_fk FOREIGN KEY (tenant_id, device_key)
    REFERENCES device (tenant_id, device_key) ON DELETE CASCADE;

CREATE INDEX device_work_by_time ON device_work (tenant_id, connection_id, due_at, device_key);

-- The trailing columns spare a look at each row.
CREATE INDEX listing_by_network_id ON listing (tenant_id, network_id, connection_id, device_key);
-- The generator takes BYTEA for a large object, and would refuse to index it. [jooq ignore start]
CREATE INDEX listing_by_name ON listing (tenant_id, name_order, device_id);
-- [jooq ignore stop]
CREATE INDEX listing_by_state ON listing (tenant_id, state_rank, device_id, device_key);
CREATE INDEX listing_by_firmware ON listing (tenant_id, firmware_rank, device_id, state_rank, model);
CREATE INDEX listing_by_battery ON listing (tenant_id, low_battery, state_rank);
CREATE INDEX device_by_silence ON device (tenant_id, silent_from, device_key);
CREATE INDEX device_by_last_seen ON device (tenant_id, last_seen, device_id, device_key);
CREATE INDEX device_by_voltage ON device (tenant_id, battery_voltage, device_id, device_key);
