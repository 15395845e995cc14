package dev.setpoint.lorawan.dragino;

import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a terminal's text. The manual does not show its look, so this follows the firmware of sibling products. */
final class AtTranscript {
    private static final int MAX_UNREAD = 200;
    private static final Pattern BANNER_VERSION = Pattern.compile("(?i)Image Version ?: ?(.*)");
    private static final Pattern BANNER_EUI = Pattern.compile("(?i)Dev ?EUI ?[=:] ?(.*)");
    private static final Pattern BANNER_MODEL = Pattern.compile("(?i)Dragino ([\\w-]{3,15}) Device");
    private static final Pattern CHATTER =
            Pattern.compile("(?i)(Stop|Start) Tx.*|Attention.*|Clear all stored.*|(LoRaWAN Stack|Frequency Band) ?:.*");

    private final Family family;
    private final DeviceClock clock;
    private final AtDialogue dialogue = new AtDialogue();
    private final Set<String> ids = new TreeSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Console.Unread> unread = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final StatedVersions versions = new StatedVersions();

    AtTranscript(Family family, DeviceClock clock) {
        this.family = family;
        this.clock = clock;
    }

    Console.Transcript read(String text) {
        List<String> lines = TerminalText.lines(text);
        int[] filled = IntStream.range(0, lines.size())
                .filter(index -> !lines.get(index).isEmpty())
                .toArray();
        for (int i = 0; i < filled.length; i++) {
            int number = filled[i] + 1;
            String line = lines.get(filled[i]);
            String next = i + 1 < filled.length ? lines.get(filled[i + 1]) : "";
            if (!takeBanner(number, line) && !dialogue.take(number, line, next)) {
                takeOther(number, line);
            }
        }
        dialogue.end();
        dialogue.history().forEach(this::takeIdentity);
        takeSettings();
        versions.last().ifPresent(last -> findings.add(0, new Finding.Runs(last)));
        if (ids.isEmpty()) {
            assumptions.add("The text names no DevEUI, so it is taken to be this device's.");
        }
        if (unread.size() > MAX_UNREAD) {
            assumptions.add("Of " + unread.size() + " lines that were not understood, the first " + MAX_UNREAD
                    + " are listed.");
        }
        return new Console.Transcript(
                ids,
                findings,
                unread.stream()
                        .sorted(Comparator.comparing(Console.Unread::line))
                        .limit(MAX_UNREAD)
                        .toList(),
                dialogue.secrets(),
                List.copyOf(assumptions));
    }

    /** Returns whether the line is part of the start-up banner. No answer goes on across a start-up. */
    private boolean takeBanner(int number, String line) {
        Matcher version = BANNER_VERSION.matcher(line);
        Matcher eui = BANNER_EUI.matcher(line);
        Matcher model = BANNER_MODEL.matcher(line);
        if (version.matches()) {
            dialogue.end();
            AtAnswers.version(version.group(1))
                    .ifPresentOrElse(
                            found -> versions.startedWith(number, found),
                            () -> notUnderstood(new AtDialogue.Entry(number, "VER", "")));
        } else if (eui.matches()) {
            takeIdentity(new AtDialogue.Entry(number, "DEUI", eui.group(1)));
        } else if (model.matches()) {
            dialogue.end();
            takeModel(model.group(1).toUpperCase(Locale.ROOT));
        } else {
            return false;
        }
        return true;
    }

    private void takeOther(int number, String line) {
        if (!CHATTER.matcher(line).matches()) {
            LogLine.read(line)
                    .ifPresentOrElse(
                            record -> takeRecord(number, record),
                            () -> unread.add(new Console.Unread(number, TerminalText.masked(line), "Not understood")));
        }
    }

    private void takeRecord(int number, Finding.Logged record) {
        if (clock.credible(record.at().getEpochSecond()).isEmpty()) {
            unread.add(new Console.Unread(
                    number, "A log record dated " + record.at(), "The device's clock was not set, or was wrong"));
        } else {
            findings.add(record);
            assumptions.add("Log records are dated year first, in UTC, by a clock that was right.");
        }
    }

    private void takeIdentity(AtDialogue.Entry entry) {
        if (entry.name().equals("DEUI")) {
            DeviceId.tryParse(entry.value()).ifPresentOrElse(id -> ids.add(id.value()), () -> notUnderstood(entry));
        } else if (entry.name().equals("VER")) {
            AtAnswers.version(entry.value())
                    .ifPresentOrElse(
                            found -> versions.answered(dialogue.startOf(entry), found), () -> notUnderstood(entry));
        }
    }

    /** The variants of the LHT65N may all give its name. */
    private void takeModel(String name) {
        boolean fits =
                name.equals(family.name()) || (family.name().startsWith("LHT65N") && name.matches("LHT65[NS](-E5)?"));
        if (!fits) {
            findings.add(new Finding.OtherModel(name));
        }
    }

    private void takeSettings() {
        int firmwareSince = versions.lastChange();
        Map<String, AtDialogue.Entry> printed = new TreeMap<>(dialogue.printed());
        printed.values().removeIf(entry -> entry.line() < firmwareSince);
        Printout printout =
                new Printout(printed.values().stream().collect(toMap(AtDialogue.Entry::name, AtDialogue.Entry::value)));
        Set<String> others = new TreeSet<>(printed.keySet());
        others.removeIf(name -> name.equals("VER") || name.equals("DEUI") || TerminalText.namesSecret(name));
        for (SettingCodec codec : family.settings()) {
            codec.consoleNames().forEach(others::remove);
            AtDialogue.Entry main = printed.get(codec.consoleNames().get(0));
            Optional<SettingValue> value = codec.printed(printout);
            if (main != null && value.isEmpty()) {
                notUnderstood(main);
            }
            boolean typedSince = dialogue.unproven().stream()
                    .anyMatch(entry -> codec.consoleNames().contains(entry.name()));
            boolean outdated = dialogue.hasFactoryReset()
                    || codec.consoleNames().stream()
                            .anyMatch(name -> dialogue.printed().containsKey(name) && !printed.containsKey(name));
            // A part of a value would leave the evidence for its other fields standing.
            boolean restated = value.filter(codec.spec()::isComplete).isPresent();
            if (typedSince || (outdated && !restated) || (main != null && value.isEmpty())) {
                findings.add(new Finding.Unclear(codec.key(), null));
            } else {
                value.ifPresent(stated -> findings.add(new Finding.Holds(codec.key(), stated, Evidence.VERIFIED)));
            }
        }
        dialogue.unproven().stream()
                .filter(entry -> !TerminalText.namesSecret(entry.name()))
                .forEach(entry -> unread.add(new Console.Unread(
                        entry.line(),
                        "AT+" + entry.name(),
                        "It looks typed, not printed by the device. Paste the output of AT+CFG")));
        if (findings.stream().anyMatch(Finding.Holds.class::isInstance)) {
            assumptions.add("Values are printed as their commands take them: TDC in milliseconds, alarm limits in °C.");
        }
        if (dialogue.hasFactoryReset()) {
            assumptions.add("AT+FDR is taken to have reset every setting. Only what was printed after it counts.");
        }
        if (printed.size() < dialogue.printed().size()) {
            assumptions.add("The firmware may have changed at line " + firmwareSince
                    + ". Only what was printed from there on counts.");
        }
        if (!others.isEmpty()) {
            assumptions.add("Setpoint does not manage " + Text.note(String.join(", ", others)) + ".");
        }
    }

    private void notUnderstood(AtDialogue.Entry entry) {
        unread.add(new Console.Unread(entry.line(), "AT+" + entry.name(), "Its value is in no known form"));
    }
}
