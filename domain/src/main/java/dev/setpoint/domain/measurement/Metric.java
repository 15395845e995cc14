package dev.setpoint.domain.measurement;

/** A quantity in a reading. */
public enum Metric {
    TEMPERATURE("temperature", "Temperature", "°C", 2),
    HUMIDITY("humidity", "Humidity", "%RH", 1),
    PROBE_TEMPERATURE("probeTemperature", "Probe temperature", "°C", 2),
    PROBE_HUMIDITY("probeHumidity", "Probe humidity", "%RH", 1),
    BATTERY_VOLTAGE("batteryVoltage", "Battery", "V", 3),
    BATTERY_PERCENT("batteryPercent", "Battery charge", "%", 0),
    ILLUMINANCE("illuminance", "Light", "lx", 0),
    INPUT_VOLTAGE("inputVoltage", "Input voltage", "V", 3),
    /** 1 while the pin is high, else 0. */
    CONTACT("contact", "Contact", "", 0),
    /** 1 if there was motion, else 0. */
    MOTION("motion", "Motion", "", 0),
    /** Up to 2^32 - 1. */
    COUNT("count", "Count", "", 0);

    private final String field;
    private final String label;
    private final String unit;
    private final int decimals;

    Metric(String field, String label, String unit, int decimals) {
        this.field = field;
        this.label = label;
        this.unit = unit;
        this.decimals = decimals;
    }

    /** Returns its name in the API. */
    public String field() {
        return field;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    public boolean isTemperature() {
        return this == TEMPERATURE || this == PROBE_TEMPERATURE;
    }

    /** Returns the decimal places that every value of this metric has. */
    public int decimals() {
        return decimals;
    }
}
