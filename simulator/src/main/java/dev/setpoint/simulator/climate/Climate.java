package dev.setpoint.simulator.climate;

/** A kind of place. Temperatures are in hundredths of a degree Celsius, humidity in tenths of a percent. */
public enum Climate {
    /** About -20 °C, with a compressor's sawtooth and a brief daily defrost that stays below -15 °C. */
    FREEZER(-2000, 90, 0, 300, 620, -500),
    /** About 4 °C, with a compressor's sawtooth; always within 2 to 6 °C. */
    FRIDGE(400, 70, 15, 0, 720, 1400),
    /** About 21 °C, warmest in the afternoon (UTC). */
    ROOM(2100, 0, 160, 0, 450, 3400);

    final int mean;
    final int compressorSwing;
    final int daySwing;
    final int defrostRise;
    final int humidity;
    final int tooWarm;

    Climate(int mean, int compressorSwing, int daySwing, int defrostRise, int humidity, int tooWarm) {
        this.mean = mean;
        this.compressorSwing = compressorSwing;
        this.daySwing = daySwing;
        this.defrostRise = defrostRise;
        this.humidity = humidity;
        this.tooWarm = tooWarm;
    }
}
