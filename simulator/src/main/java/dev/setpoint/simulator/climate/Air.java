package dev.setpoint.simulator.climate;

import java.time.Instant;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The air in one place: a function of time alone, so that it does not matter how often it is measured. */
public final class Air {
    private static final int DAY = 86_400;
    private static final int WARMEST_SECOND = 15 * 3600;
    private static final int DEFROST_SECONDS = 45 * 60;
    private static final double WARMING_SHARE = 0.7;

    private final Climate climate;
    private final int offset;
    private final int compressorPeriod;
    private final int phase;
    private final long noiseSeed;

    public Air(Climate climate, RandomGenerator dice) {
        this.climate = climate;
        offset = dice.nextInt(-60, 61);
        compressorPeriod = dice.nextInt(130 * 60, 190 * 60);
        phase = dice.nextInt(DAY);
        noiseSeed = dice.nextLong();
    }

    /** In hundredths of a degree Celsius. */
    public int temperatureAt(Instant time) {
        long second = time.getEpochSecond();
        double swing = climate.compressorSwing * sawtooth(second)
                + climate.daySwing * dayCycle(second)
                + climate.defrostRise * defrost(second);
        return climate.mean + offset + (int) swing + noise(second);
    }

    /** In tenths of a percent. */
    public int humidityAt(Instant time) {
        long second = time.getEpochSecond();
        double swing = climate.compressorSwing * sawtooth(second) / 3 - climate.daySwing * dayCycle(second) / 4;
        return climate.humidity + offset / 2 + (int) swing + noise(-second);
    }

    /** A temperature, in hundredths of a degree, at which anyone would want an alarm here. */
    public int tooWarm() {
        return climate.tooWarm;
    }

    /** From -1 to 1: slowly up while the compressor rests, quickly down while it runs. */
    private double sawtooth(long second) {
        double position = Math.floorMod(second + phase, compressorPeriod) / (double) compressorPeriod;
        double height = position < WARMING_SHARE ? position / WARMING_SHARE : (1 - position) / (1 - WARMING_SHARE);
        return 2 * height - 1;
    }

    private static double dayCycle(long second) {
        return StrictMath.cos(2 * Math.PI * Math.floorMod(second - WARMEST_SECOND, DAY) / DAY);
    }

    private double defrost(long second) {
        int elapsed = Math.floorMod(second + phase, DAY);
        return elapsed < DEFROST_SECONDS ? StrictMath.sin(Math.PI * elapsed / DEFROST_SECONDS) : 0;
    }

    private int noise(long second) {
        return new SplittableRandom(noiseSeed + second).nextInt(-6, 7);
    }
}
