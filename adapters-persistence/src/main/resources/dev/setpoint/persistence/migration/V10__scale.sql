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
