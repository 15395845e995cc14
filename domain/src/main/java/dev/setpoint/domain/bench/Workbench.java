package dev.setpoint.domain.bench;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.gap.LogIntake;
import dev.setpoint.domain.gap.LogNews;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.setting.FieldList;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes scripts for a device's serial console, and takes its output as evidence. Neither text is stored or logged. */
public final class Workbench {
    public static final String EXTRAS = "extras";
    public static final int MAX_CHARACTERS = 512 * 1024;

    private final Basics basics;
    private final DeviceStore devices;
    private final LogIntake logs;
    private final Drivers drivers;
    private final DeviceEditor editor;

    public Workbench(Basics basics, DeviceStore devices, LogIntake logs, Drivers drivers, DeviceEditor editor) {
        this.basics = basics;
        this.devices = devices;
        this.logs = logs;
        this.drivers = drivers;
        this.editor = editor;
    }

    /** Writes the device's desired settings, and the extras that are given, for its firmware. */
    public Console.Script script(Actor actor, TenantId tenant, DeviceId id, SettingValue extras) {
        Device device = device(actor, tenant, id);
        Console console = consoleOf(device);
        FieldList.refuseOthers(FieldList.names(console.extras()), extras, EXTRAS);
        FieldList.checkGiven(console.extras(), extras, EXTRAS);
        Map<SettingKey, SettingValue> settings = new TreeMap<>();
        List<String> leftOut = new ArrayList<>();
        for (SettingStatus status : editor.assess(device).settings()) {
            if (status.cause() == Cause.CANNOT_WORK || status.cause() == Cause.NOT_APPLICABLE) {
                leftOut.add(drivers.label(status.key()) + ": " + status.reason());
            } else if (status.desired() != null) {
                settings.put(status.key(), status.desired().value());
            }
        }
        Console.Script script = console.script(settings, extras, device.firmware());
        leftOut.addAll(script.leftOut());
        return new Console.Script(script.instructions(), script.lines(), leftOut, script.warnings());
    }

    /** Says what a terminal's text tells about a device, and changes nothing. */
    public Console.Transcript read(Actor actor, TenantId tenant, DeviceId id, String text) {
        return read(device(actor, tenant, id), text);
    }

    /**
     * Takes a terminal's text as the device's own word.
     *
     * @param capturedAt when the device printed it; null for now
     */
    public Console.Transcript accept(
            Actor actor, TenantId tenant, DeviceId id, String text, @Nullable Instant capturedAt) {
        Device device = device(actor, tenant, id);
        Console.Transcript transcript = read(device, text);
        Instant now = basics.clock().instant();
        if (capturedAt != null && capturedAt.isAfter(now.plus(Duration.ofMinutes(1)))) {
            throw Problem.invalid("capturedAt", "Give a time that has passed.");
        }
        Instant at = Times.earlier(now, capturedAt).truncatedTo(ChronoUnit.MILLIS);

        basics.transactions().run(() -> {
            List<AssessedDevice> edited = editor.edit(tenant, List.of(device.key()), locked -> {
                locked.stated(transcript, at);
                LogNews news = new LogNews();
                news.takePrinted(locked, transcript.all(Finding.Logged.class));
                logs.take(tenant, news);
            });
            if (edited.isEmpty()) {
                throw Problem.notFound("device " + id);
            }
            basics.audit().record(actor, tenant, "device.console", id, summary(transcript));
        });
        return transcript;
    }

    private Device device(Actor actor, TenantId tenant, DeviceId id) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return devices.require(tenant, id);
    }

    private Console consoleOf(Device device) {
        return drivers.of(device.model())
                .console()
                .orElseThrow(
                        () -> Problem.conflict("The console commands of the " + device.model() + " are not known."));
    }

    private Console.Transcript read(Device device, String text) {
        if (text.isBlank() || text.length() > MAX_CHARACTERS) {
            throw Problem.invalid(
                    "text", "Paste what the terminal showed, up to " + Words.count(MAX_CHARACTERS, "character") + ".");
        }
        Console.Transcript transcript =
                consoleOf(device).read(text, basics.clock().instant());
        transcript.ids().stream()
                .filter(named -> !named.equals(device.id().value()))
                .findFirst()
                .ifPresent(other -> {
                    throw Problem.invalid(
                            "text",
                            "This is the output of " + other + ", not of " + device.id()
                                    + ". Paste it on that device's page.");
                });
        transcript.all(Finding.OtherModel.class).stream().findFirst().ifPresent(other -> {
            throw Problem.invalid(
                    "text",
                    "This is the output of an " + other.name() + ", and the device is registered as an "
                            + device.model() + ". Correct its model first.");
        });
        return transcript;
    }

    private static String summary(Console.Transcript transcript) {
        return transcript.all(Finding.Runs.class).stream()
                        .map(runs -> "Firmware " + runs.version() + ", ")
                        .collect(joining())
                + Words.count(transcript.all(Finding.Holds.class).size(), "setting") + ", "
                + Words.count(transcript.all(Finding.Logged.class).size(), "log record");
    }
}
