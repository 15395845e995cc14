-- Ranges, parted by spaces; null unless the connection is cellular.
ALTER TABLE connection ADD COLUMN allowed_sources VARCHAR;

ALTER TABLE reading ADD COLUMN battery_percent NUMERIC(18, 0);

-- A frame names only the device, so this key has no tenant.
CREATE TABLE dial_in (
    device_id     VARCHAR NOT NULL,
    tenant_id     VARCHAR NOT NULL,
    device_key    BIGINT NOT NULL,
    -- Encrypted.
    password      BYTEA,
    next_password BYTEA,
    CONSTRAINT dial_in_pk PRIMARY KEY (device_id),
    CONSTRAINT dial_in_device_fk FOREIGN KEY (tenant_id, device_key)
        REFERENCES device (tenant_id, device_key) ON DELETE CASCADE
);
CREATE INDEX dial_in_by_device ON dial_in (tenant_id, device_key);

-- An alarm is of a device or of a connection. Its policy may be gone, so the row keeps the name.
CREATE TABLE alarm (
    tenant_id       VARCHAR NOT NULL,
    id              UUID NOT NULL,
    kind            VARCHAR NOT NULL,
    device_key      BIGINT,
    connection_id   UUID,
    channel         INTEGER NOT NULL,
    metric          VARCHAR,
    policy_id       UUID,
    policy_name     VARCHAR NOT NULL,
    severity        VARCHAR NOT NULL,
    side            VARCHAR,
    started_at      TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    raised_at       TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    peak            NUMERIC(18, 3),
    cleared_at      TIMESTAMP(3) WITH TIME ZONE,
    hindsight       VARCHAR NOT NULL,
    note            VARCHAR NOT NULL,
    acknowledged_by VARCHAR,
    acknowledged_at TIMESTAMP(3) WITH TIME ZONE,
    remark          VARCHAR,
    CONSTRAINT alarm_pk PRIMARY KEY (tenant_id, id),
    CONSTRAINT alarm_device_fk FOREIGN KEY (tenant_id, device_key)
        REFERENCES device (tenant_id, device_key) ON DELETE CASCADE,
    CONSTRAINT alarm_connection_fk FOREIGN KEY (tenant_id, connection_id)
        REFERENCES connection (tenant_id, id) ON DELETE CASCADE
);

CREATE INDEX alarm_by_kind ON alarm (kind, cleared_at);
CREATE INDEX alarm_by_connection ON alarm (tenant_id, connection_id, raised_at);
CREATE INDEX alarm_by_device ON alarm (tenant_id, device_key, cleared_at);
CREATE INDEX alarm_by_state ON alarm (tenant_id, cleared_at);
CREATE INDEX alarm_by_time ON alarm (tenant_id, raised_at);

-- A device's word that a quantity is back to normal, which can overtake the stored report of its alarm.
CREATE TABLE alarm_normal (
    tenant_id  VARCHAR NOT NULL,
    device_key BIGINT NOT NULL,
    channel    INTEGER NOT NULL,
    metric     VARCHAR NOT NULL,
    normal_at  TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    CONSTRAINT alarm_normal_pk PRIMARY KEY (tenant_id, device_key, channel, metric, normal_at),
    CONSTRAINT alarm_normal_device_fk FOREIGN KEY (tenant_id, device_key)
        REFERENCES device (tenant_id, device_key) ON DELETE CASCADE
);

-- The reports behind each alarm, from which it is split if a late one shows that it was two.
CREATE TABLE alarm_breach (
    tenant_id   VARCHAR NOT NULL,
    device_key  BIGINT NOT NULL,
    channel     INTEGER NOT NULL,
    metric      VARCHAR NOT NULL,
    breached_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    high        BOOLEAN NOT NULL,
    measured    NUMERIC(18, 3),
    CONSTRAINT alarm_breach_pk PRIMARY KEY (tenant_id, device_key, channel, metric, breached_at),
    CONSTRAINT alarm_breach_device_fk FOREIGN KEY (tenant_id, device_key)
        REFERENCES device (tenant_id, device_key) ON DELETE CASCADE
);
