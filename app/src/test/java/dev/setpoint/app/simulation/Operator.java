package dev.setpoint.app.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.domain.network.DeviceId;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** Keeps a profile and an alarm policy, and changes, cancels, rolls back and re-applies through the API. */
final class Operator {
    static final BigDecimal HIGH = BigDecimal.valueOf(-12);
    static final Duration DELAY = Duration.ofMinutes(30);

    private static final int ONE_DEVICE_IN = 6;
    private static final int RECENT = 3;

    private record Change(String path, Setting setting, List<Subject> devices) {}

    private final Client api;
    private final List<Subject> subjects;
    private final RandomGenerator dice;
    private final Figures figures;
    private final UUID policy;
    private final String profile;
    private final List<Change> changes = new ArrayList<>();
    private final Map<List<Object>, Change> newest = new HashMap<>();

    Operator(Client api, List<Subject> subjects, RandomGenerator dice, Figures figures) {
        this.api = api;
        this.subjects = subjects;
        this.dice = dice;
        this.figures = figures;
        policy = UUID.fromString(created(
                "/alarm-policies",
                "{'name':'Freezers','selector':{'all':true},'metric':'temperature','high':%s,'delaySeconds':%d,'programDevices':false}"
                        .formatted(HIGH, DELAY.toSeconds())));
        profile = "/profiles/"
                + created(
                        "/profiles",
                        "{'name':'Freezers','selector':{'all':true},'drift':'%s','recheckSeconds':86400,'settings':%s}"
                                .formatted(dice.nextBoolean() ? "repair" : "report", anyProfile()));
        created(profile + "/rollout", "{}");
    }

    UUID policy() {
        return policy;
    }

    /** Returns the devices that it may have touched. */
    List<DeviceId> step() {
        List<Subject> touched = new ArrayList<>();
        if (Luck.onceIn(dice, Duration.ofHours(4))) {
            touched.addAll(change(Luck.oneOf(dice, List.of(Setting.values()))));
        }
        if (!changes.isEmpty() && Luck.onceIn(dice, Duration.ofHours(8))) {
            touched.addAll(regret(changes.get(dice.nextInt(Math.max(0, changes.size() - RECENT), changes.size()))));
        }
        if (Luck.onceIn(dice, Duration.ofDays(4))) {
            api.send("PATCH", profile, "{'settings':" + anyProfile() + "}").json(200);
            created(profile + "/rollout", "{}");
            figures.count("profile edits");
            subjects.forEach(subject -> subject.disturb(device -> {}));
            touched.addAll(subjects);
        }
        if (Luck.onceIn(dice, Duration.ofDays(2))) {
            reapply();
            touched.addAll(subjects);
        }
        return touched.stream().map(subject -> subject.device().id()).toList();
    }

    void reapply() {
        api.post("/drift/reapply", "{'selector':{'all':true}}").json(200);
    }

    /** Some of the devices are of models that lack the setting. */
    private List<Subject> change(Setting setting) {
        List<Subject> chosen = subjects.stream()
                .filter(subject -> dice.nextInt(setting == Setting.TRUCK_ALARM ? 2 : ONE_DEVICE_IN) == 0)
                .toList();
        if (chosen.stream().noneMatch(subject -> subject.has(setting))) {
            return List.of();
        }
        String value = setting.anyValue(dice);
        String ids = chosen.stream()
                .map(subject -> "'" + subject.device().id() + "'")
                .collect(Collectors.joining(","));
        Answer answer = api.post(
                "/rollouts", "{'selector':{'devices':[%s]},'settings':{'%s':%s}}".formatted(ids, setting.key(), value));
        if (answer.status() == 422
                && chosen.stream()
                        .noneMatch(subject -> subject.has(setting) && subject.device() instanceof Lht65nSensor)) {
            return List.of();
        }
        Change change = new Change("/rollouts/" + answer.json(201).get("id").asText(), setting, chosen);
        changes.add(change);
        for (Subject subject : chosen) {
            newest.put(List.of(subject, setting), change);
            subject.ask(setting, Optional.of(value));
            figures.asked(subject, setting, value);
        }
        figures.count("batch changes");
        return chosen;
    }

    /** A rollout that has ended cannot be cancelled, and none is rolled back twice. */
    private List<Subject> regret(Change change) {
        String control = dice.nextBoolean() ? "cancel" : "rollback";
        int status = api.post(change.path() + "/" + control, "").status();
        assertThat(status).isIn(200, 201, 409);
        if (status == 409) {
            return List.of();
        }
        figures.count(control + "s");
        change.devices().stream()
                .filter(subject -> change.equals(newest.get(List.of(subject, change.setting()))))
                .forEach(subject -> subject.ask(change.setting(), Optional.empty()));
        return change.devices();
    }

    private String anyProfile() {
        return "{'uplinkInterval':%s,'externalSensor':{'mode':'ds18b20'},'alarm':%s,'internalAlarm':%s}"
                .formatted(
                        Setting.INTERVAL.anyValue(dice),
                        Setting.ALARM.anyValue(dice),
                        Setting.TRUCK_ALARM.anyValue(dice));
    }

    private String created(String path, String body) {
        return api.post(path, body).json(201).get("id").asText();
    }
}
