CREATE TABLE alarm_policy (
    tenant_id VARCHAR NOT NULL,
    id        UUID NOT NULL,
    -- JSON.
    document  VARCHAR NOT NULL,
    CONSTRAINT alarm_policy_pk PRIMARY KEY (tenant_id, id),
    CONSTRAINT alarm_policy_tenant_fk FOREIGN KEY (tenant_id) REFERENCES tenant (id)
);

-- JSON: how the device stands against each policy. Null if there is nothing to remember.
ALTER TABLE device ADD COLUMN vigil VARCHAR;
-- When the clock alone could raise an alarm.
ALTER TABLE device ADD COLUMN vigil_due_at TIMESTAMP(3) WITH TIME ZONE;

CREATE INDEX device_by_vigil ON device (vigil_due_at);

-- A tenant whose devices are being held against its policies again, in the order of their ids.
CREATE TABLE patrol (
    tenant_id    VARCHAR NOT NULL,
    after_device VARCHAR,
    CONSTRAINT patrol_pk PRIMARY KEY (tenant_id),
    CONSTRAINT patrol_tenant_fk FOREIGN KEY (tenant_id) REFERENCES tenant (id)
);

-- The built-in policies apply to the devices that are there already.
INSERT INTO patrol (tenant_id) SELECT id FROM tenant;
