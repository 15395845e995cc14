package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.reading.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What a device has reported while it was open for change, for the alarm policies to judge. */
public final class Heard {
    private final List<Reading> present = new ArrayList<>();
    private final List<Reading> past = new ArrayList<>();
    private final List<Finding.Limit> limits = new ArrayList<>();

    Heard() {}

    /** Takes a reading that was sent as soon as the device could, though it may have arrived out of order. */
    public void addPresent(Reading reading) {
        present.add(reading);
    }

    /** Takes a reading from the device's log or buffer, which says nothing about the present. */
    public void addPast(Reading reading) {
        past.add(reading);
    }

    public void add(Finding.Limit report) {
        limits.add(report);
    }

    public List<Reading> present() {
        return Collections.unmodifiableList(present);
    }

    public List<Reading> past() {
        return Collections.unmodifiableList(past);
    }

    public List<Finding.Limit> limits() {
        return Collections.unmodifiableList(limits);
    }
}
