package dev.setpoint.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How long each of many calls took. */
final class Timings {
    private final List<Long> nanos = new ArrayList<>();

    static double seconds(Runnable call) {
        long began = System.nanoTime();
        call.run();
        return (System.nanoTime() - began) / 1e9;
    }

    void time(Runnable call) {
        long began = System.nanoTime();
        call.run();
        addSince(began);
    }

    void addSince(long nanoTime) {
        nanos.add(System.nanoTime() - nanoTime);
    }

    int count() {
        return nanos.size();
    }

    /** Gives the median and one percentile, by nearest rank. */
    String inWords(int percentile) {
        return nanos.isEmpty()
                ? "none"
                : "median %.0f ms, p%d %.0f ms (%,d calls)"
                        .formatted(millis(50), percentile, millis(percentile), count());
    }

    private double millis(int percentile) {
        Collections.sort(nanos);
        return nanos.get((int) Math.ceil(nanos.size() * percentile / 100.0) - 1) / 1e6;
    }
}
