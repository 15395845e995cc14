package dev.setpoint.app.simulation;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/** What happens on site. A third of the devices is never tampered with, so that any drift on those is false. */
final class Mischief {
    private final List<Subject> subjects;
    private final RandomGenerator dice;
    private final Figures figures;
    private final Set<Subject> deaf = new LinkedHashSet<>();

    Mischief(List<Subject> subjects, RandomGenerator dice, Figures figures) {
        this.subjects = subjects;
        this.dice = dice;
        this.figures = figures;
    }

    void step() {
        for (int number = 0; number < subjects.size(); number++) {
            Subject subject = subjects.get(number);
            if (subject.isWarm()) {
                sometimes(Duration.ofHours(1), "excursions ended", () -> subject.setWarm(false));
            } else {
                sometimes(Duration.ofDays(4), "excursions", () -> subject.setWarm(true));
            }
            sometimes(Duration.ofDays(5), "rejoins", () -> subject.disturb(Specimen::reboot));
            sometimes(
                    Duration.ofDays(1),
                    "queue wipes, of full or empty queues",
                    () -> subject.disturb(Specimen::wipeQueue));
            if (number % 3 != 0) {
                tamperWith(subject);
            }
        }
    }

    /** Firmware that ignores commands goes on doing so. */
    void stop() {
        subjects.stream().filter(Subject::isWarm).forEach(subject -> subject.setWarm(false));
    }

    private void tamperWith(Subject subject) {
        sometimes(Duration.ofDays(8), "factory resets", () -> subject.tamper(Specimen::factoryReset));
        sometimes(Duration.ofDays(12), "upgrades", () -> subject.tamper(device -> device.upgrade(dice)));
        sometimes(
                Duration.ofDays(5),
                "changes by cable or SMS",
                () -> subject.tamper(device -> device.changeByCable(dice)));
        if (deaf.contains(subject)) {
            sometimes(
                    Duration.ofDays(2),
                    "spells of ignoring commands ended",
                    () -> subject.setDeaf(!deaf.remove(subject)));
        } else {
            sometimes(Duration.ofDays(15), "spells of ignoring commands", () -> subject.setDeaf(deaf.add(subject)));
        }
    }

    private void sometimes(Duration period, String what, Runnable deed) {
        if (Luck.onceIn(dice, period)) {
            deed.run();
            figures.count(what);
        }
    }
}
