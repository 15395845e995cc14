-- Readings and frames get a partition for each month. The former tables take what falls in none,
-- until the class Partitions moves it.

ALTER TABLE reading RENAME TO reading_other;
ALTER TABLE reading_other RENAME CONSTRAINT reading_pk TO reading_other_pk;
CREATE TABLE reading (
    LIKE reading_other,
    CONSTRAINT reading_pk PRIMARY KEY (tenant_id, device_key, measured_at, channel)
) PARTITION BY RANGE (measured_at);
ALTER TABLE reading ATTACH PARTITION reading_other DEFAULT;

ALTER TABLE frame RENAME TO frame_other;
ALTER TABLE frame_other RENAME CONSTRAINT frame_pk TO frame_other_pk;
CREATE TABLE frame (
    LIKE frame_other,
    CONSTRAINT frame_pk PRIMARY KEY (tenant_id, device_key, received_at, counter)
) PARTITION BY RANGE (received_at);
ALTER TABLE frame ATTACH PARTITION frame_other DEFAULT;

-- A device's row is rewritten by every uplink, and is about the size from which PostgreSQL would compress it each time.
ALTER TABLE device SET (toast_tuple_target = 8160);
