package dev.setpoint.cellular.gl601;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.cellular.wire.TextReply;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Finding;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads replies out of pasted text. It repeats none of the text, since a password may stand anywhere in it. */
final class Paste {
    private static final int MAX_UNREAD = 100;
    /** Terminal colours, and the invisible characters and spaces that copying adds. No field holds a space. */
    private static final Pattern NOISE = Pattern.compile("\\e\\[[0-9;?]{0,20}[A-Za-z]|[\\p{Cc}\\p{Cf}\\h]");

    private static final Pattern START =
            Pattern.compile("AT@(?<command>[A-Z0-9]{0,10})(?<set>=?)|\\+(?<kind>ACK|NACK|QRY):(?<word>[A-Z0-9]{0,10})");
    private static final Pattern FACTORY_RESTORE =
            Pattern.compile("AT@RTO=[^,]*,9[45],|\\+ACK:RTO(?:,[^,]*){4},9[45],");

    private final Instant at;
    private final Map<String, PastedAnswers> answers = new LinkedHashMap<>();
    private final Set<String> ids = new TreeSet<>();
    private final Set<Finding> otherModels = new LinkedHashSet<>();
    private final List<Console.Unread> unread = new ArrayList<>();
    private int secrets;
    private int chatter;

    Paste(Instant at) {
        this.at = at;
        Stream.of(Command.INTERNAL_ALARM, Command.EXTERNAL_ALARM)
                .forEach(word -> answers.put(word, new PastedAnswers(word)));
    }

    Console.Transcript read(String text) {
        String[] lines = text.split("\\R", -1);
        for (int i = 0; i < lines.length; i++) {
            readLine(NOISE.matcher(lines[i]).replaceAll("").toUpperCase(Locale.ROOT), i + 1);
        }
        List<Finding> findings = new ArrayList<>(otherModels);
        if (otherModels.isEmpty()) {
            answers.values().forEach(ofWord -> findings.addAll(ofWord.findings(at, unread::add)));
        }
        return new Console.Transcript(
                Set.copyOf(ids),
                List.copyOf(findings),
                unread.stream()
                        .sorted(Comparator.comparingInt(Console.Unread::line))
                        .limit(MAX_UNREAD)
                        .toList(),
                secrets,
                chatter == 0 ? List.of() : List.of("Skipped " + Words.count(chatter, "line") + " without a reply."));
    }

    private void readLine(String line, int number) {
        List<Integer> starts =
                START.matcher(line).results().map(MatchResult::start).toList();
        if (line.contains("AT@")) {
            secrets++;
        } else if (starts.isEmpty() && !line.isEmpty()) {
            chatter++;
        }
        for (int i = 0; i < starts.size(); i++) {
            readMessage(
                    line.substring(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : line.length()), number);
        }
    }

    private void readMessage(String message, int line) {
        Matcher start = START.matcher(message);
        if (!start.lookingAt()) {
            return;
        }
        if (FACTORY_RESTORE.matcher(message).lookingAt()) {
            answers.values().forEach(PastedAnswers::changed);
        }
        String kind = start.group("kind");
        // Even a damaged ACK shows that something changed.
        if (kind == null ? !start.group("set").isEmpty() : kind.equals("ACK")) {
            answersTo(start.group(kind == null ? "command" : "word")).ifPresent(PastedAnswers::changed);
        }
        if (kind != null) {
            TextReply.parse(message.substring(0, message.indexOf('$') + 1))
                    .ifPresentOrElse(
                            reply -> take(reply, line),
                            () -> unread.add(new Console.Unread(
                                    line,
                                    "+" + kind + ":…",
                                    "This reply is cut short or garbled. Paste it on one line, from its + to its $.")));
        }
    }

    private void take(TextReply reply, int line) {
        ids.add(reply.origin().imei());
        Uplinks.otherModel(reply.origin()).ifPresent(otherModels::add);
        String head = "+" + reply.kind() + ":" + reply.word() + ",…";
        Optional<PastedAnswers> ofWord = answersTo(reply.word());
        switch (reply.kind()) {
            case ACK -> ofWord.ifPresent(earlier -> earlier.acknowledged(reply.time()));
            case NACK ->
                unread.add(new Console.Unread(
                        line, head, "The device refused the command. Check its password and the values."));
            case QRY ->
                ofWord.ifPresentOrElse(
                        earlier -> earlier.add(reply, line),
                        () -> unread.add(new Console.Unread(line, head, "Only the answers to ITMP and ETH are read.")));
        }
    }

    private Optional<PastedAnswers> answersTo(String word) {
        return Optional.ofNullable(answers.get(word));
    }
}
