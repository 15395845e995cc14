-- Rows lie in the order of their arrival, so each reading of a device is on another page, and H2 decodes a page whole.
-- With the values in the key's index, a chart reads none of those pages.
CREATE UNIQUE INDEX reading_key ON reading (tenant_id, device_key, measured_at, channel) INCLUDE (
    temperature, humidity, probe_temperature, probe_humidity, battery_voltage, battery_percent,
    illuminance, input_voltage, contact, motion, pulse_count
);
ALTER TABLE reading DROP CONSTRAINT reading_pk;
