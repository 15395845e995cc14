package dev.setpoint.app.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.domain.network.DeviceId;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps a profile and an alarm policy, and changes, cancels, rolls back and re-applies through the API. */
final class Operator {
    static final BigDecimal HIGH = BigDecimal.valueOf(-12);
    static final Duration DELAY = Duration.ofMinutes(30);

    private static final int ONE_DEVICE_IN = 6;
    private static final int LARGE_BATCH = 40;
    private static final int RECENT = 3;

    private record Change(String path, Setting setting, String value, List<Subject> devices) {}

    private final Client api;
    private final List<Subject> subjects;
    private final RandomGenerator dice;
    private final Figures figures;
    private final UUID policy;
    private final String profile;
    private final List<Change> changes = new ArrayList<>();
    private final Set<Change> cancelled = new HashSet<>();
    private final Set<Change> rolledBack = new HashSet<>();
    private final Map<Setting, String> inProfile = new EnumMap<>(Setting.class);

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

    /** The newest change that was not rolled back, or else the profile. A cancelled change leaves open whether it got there. */
    Optional<String> lastAsked(Subject subject, Setting setting) {
        Optional<Change> newest = changes.stream()
                .filter(change -> change.setting() == setting
                        && !rolledBack.contains(change)
                        && change.devices().contains(subject))
                .reduce((earlier, later) -> later);
        return newest.isEmpty()
                ? Optional.ofNullable(inProfile.get(setting))
                : newest.filter(change -> !cancelled.contains(change)).map(Change::value);
    }

    /** Tells the changes of one setting on one device, the oldest first. */
    String story(Subject subject, Setting setting) {
        return changes.stream()
                .filter(change ->
                        change.setting() == setting && change.devices().contains(subject))
                .map(change -> change.value()
                        + (cancelled.contains(change) ? " cancelled" : "")
                        + (rolledBack.contains(change) ? " rolled back" : ""))
                .collect(Collectors.joining("; "));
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
            subjects.forEach(Subject::disturb);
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
                .filter(subject -> dice.nextInt(
                                setting == Setting.TRUCK_ALARM
                                                && (subjects.size() <= LARGE_BATCH || subject.has(setting))
                                        ? 2
                                        : Math.max(ONE_DEVICE_IN, subjects.size() / LARGE_BATCH))
                        == 0)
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
        Change change = new Change("/rollouts/" + answer.json(201).get("id").asText(), setting, value, chosen);
        changes.add(change);
        for (Subject subject : chosen) {
            subject.disturb();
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
        (control.equals("cancel") ? cancelled : rolledBack).add(change);
        change.devices().forEach(Subject::disturb);
        return change.devices();
    }

    private String anyProfile() {
        inProfile.put(Setting.SOCKET, Sensor.socket("ds18b20"));
        Stream.of(Setting.INTERVAL, Setting.ALARM, Setting.TRUCK_ALARM)
                .forEach(setting -> inProfile.put(setting, setting.anyValue(dice)));
        return inProfile.entrySet().stream()
                .map(entry -> "'" + entry.getKey().key() + "':" + entry.getValue())
                .collect(Collectors.joining(",", "{", "}"));
    }

    private String created(String path, String body) {
        return api.post(path, body).json(201).get("id").asText();
    }
}
