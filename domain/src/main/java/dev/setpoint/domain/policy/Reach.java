package dev.setpoint.domain.policy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.driver.Conflict;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.driver.Programme;
import dev.setpoint.domain.rollout.Intent;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out how far one device enforces a rule by itself, given what it runs, what is fitted and what else is wanted of it. */
final class Reach {
    private final Rule rule;
    private final Device device;
    private final DeviceDriver driver;

    Reach(Rule rule, Device device, DeviceDriver driver) {
        this.rule = rule;
        this.device = device;
        this.driver = driver;
    }

    /** @param stronger the policies that outrank the rule, the strongest first */
    Trials.Coverage against(List<Policy> stronger) {
        Programme wanted = programme(rule).orElseGet(() -> Programme.none("The policy leaves the device as it is."));
        String lostTo = wanted.settings().entrySet().stream()
                .flatMap(setting -> holderOf(setting.getKey(), setting.getValue(), stronger).stream())
                .findFirst()
                .orElse(null);
        Programme programme = Optional.ofNullable(lostTo)
                .map(holder -> "The device has one alarm of its own, and that is set by " + holder + ".")
                .or(() -> obstacleTo(wanted))
                .map(Programme::none)
                .orElse(wanted);
        Duration interval = Collections.max(List.of(
                device.twin().interval(driver.pace()),
                device.twin().desiredInterval(driver.pace()).orElse(Duration.ZERO)));
        Duration notice = Collections.min(List.of(interval, requireNonNullElse(programme.noticeWithin(), interval)));
        return new Trials.Coverage(
                new FirmwareGroup(
                        device.model(), device.firmware().exactVersion().orElse(null), 0),
                programme.onDevice(),
                serverOnly(programme),
                lostTo,
                notice.plus(rule.delay()));
    }

    private Optional<String> holderOf(SettingKey key, SettingValue wanted, List<Policy> stronger) {
        Optional<Desired> override =
                device.twin().setting(key).desired().filter(top -> top.layer() == Desired.Layer.OVERRIDE);
        if (override.isPresent()) {
            return override.filter(top -> !top.value().equals(wanted)).map(top -> "an override");
        }
        for (Policy other : stronger) {
            Optional<SettingValue> theirs = programme(other.rule())
                    .filter(unused -> other.rule().selector().matches(device, false))
                    .map(programme -> programme.settings().get(key));
            if (theirs.isPresent()) {
                return theirs.filter(value -> !value.equals(wanted))
                        .map(value -> "the policy \"" + other.rule().name() + '"');
            }
        }
        return Optional.empty();
    }

    /** Returns why a programme cannot be counted on: it has nothing to watch, or the firmware may lack it. */
    private Optional<String> obstacleTo(Programme programme) {
        Map<SettingKey, SettingValue> settings = programme.settings();
        Map<SettingKey, SettingValue> together = new HashMap<>(Intent.prospects(device));
        together.putAll(settings);
        List<Conflict> conflicts = driver.conflicts(together).stream()
                .filter(conflict -> settings.containsKey(conflict.dependent()))
                .toList();
        if (!conflicts.isEmpty()
                && conflicts.stream().map(Conflict::dependent).distinct().count() == settings.size()) {
            return Optional.of(conflicts.get(0).reason());
        }
        return settings.entrySet().stream()
                .map(setting -> driver.encodeIfHeld(setting.getKey(), setting.getValue(), device.firmware()))
                .flatMap(
                        encoding -> encoding instanceof Encoding.NeedsVersion needs ? Stream.of(needs) : Stream.empty())
                .map(needs -> needs.inWords() + " The device is asked for its version, and is set if that is enough.")
                .findFirst();
    }

    private List<String> serverOnly(Programme programme) {
        Limits limits = requireNonNull(rule.limits());
        List<String> parts =
                new ArrayList<>(limits.low() == null && limits.high() == null ? List.of() : programme.serverOnly());
        if (limits.maxRate() != null) {
            parts.add("the rate of change");
        }
        if (!rule.delay().isZero()) {
            parts.add("the delay");
        }
        if (limits.hysteresis().signum() > 0) {
            parts.add("the hysteresis");
        }
        if (!rule.activeHours().isEmpty()) {
            parts.add("the active hours");
        }
        return List.copyOf(parts);
    }

    private Optional<Programme> programme(Rule of) {
        return of.wakeup().map(wakeup -> Intent.programme(wakeup, device, driver));
    }
}
