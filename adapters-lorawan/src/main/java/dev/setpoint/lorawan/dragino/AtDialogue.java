package dev.setpoint.lorawan.dragino;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a device printed from what was typed to it. A command that sets a value looks just like a line of
 * {@code AT+CFG}'s listing, and only the listing, or the answer to a question, is the device's word.
 */
final class AtDialogue {
    private static final Pattern COMMAND = Pattern.compile("(?i)AT ?\\+ ?([A-Z][A-Z\\d]{1,11}) ?(?:[=:] ?(.*)|\\?)?");
    private static final Pattern END_OF_ANSWER = Pattern.compile("(?i)OK|Start Tx events.*|AT|ATZ");
    private static final Pattern ERROR = Pattern.compile("(?i)AT_\\w+|ERROR");
    private static final Pattern PASSWORD_VERDICT = Pattern.compile("(?i)(In)?correct Password.*");
    private static final Pattern LISTING_FOLLOWS = Pattern.compile("(?i)Stop Tx events.*configurations.*");

    /** No script has these, so a run of lines with one is a listing, even if its start was not copied. */
    private static final Set<String> ONLY_LISTED = Set.of("VER", "NJS", "DEUI");

    private static final Set<String> PRINTING_RECORDS = Set.of("PLDTA", "PDTA");

    /** A value, and the number of its line. */
    record Entry(int line, String name, String value) {}

    private final Map<String, Entry> printed = new LinkedHashMap<>();
    private final List<Entry> typed = new ArrayList<>();
    private final List<Entry> run = new ArrayList<>();
    private final Set<String> namesInRun = new HashSet<>();
    private final List<Entry> history = new ArrayList<>();
    private final NavigableSet<Integer> answerStarts = new TreeSet<>();
    private boolean listing;
    private @Nullable String asked;

    /** Held back until the answer ends, since the device's reply may yet show that it was typed. */
    private @Nullable Entry answer;

    private boolean factoryReset;
    private int secrets;

    /**
     * Takes the next line, and returns whether it was part of the dialogue.
     *
     * @param next the first line after it that is not blank; only that tells a password from a value
     */
    boolean take(int number, String line, String next) {
        Matcher command = COMMAND.matcher(line);
        if (command.matches()) {
            takeCommand(number, command.group(1).toUpperCase(Locale.ROOT), command.group(2));
        } else if (ERROR.matcher(line).matches()
                || PASSWORD_VERDICT.matcher(line).matches()) {
            endAfterTypedLine();
        } else if (END_OF_ANSWER.matcher(line).matches()
                || LISTING_FOLLOWS.matcher(line).matches()) {
            end();
            listing = LISTING_FOLLOWS.matcher(line).matches();
        } else if (PASSWORD_VERDICT.matcher(next).matches() || TerminalText.namesSecret(line)) {
            secrets++;
        } else if (asked != null && AtAnswers.fits(asked, line)) {
            answer = kept(number, asked, line);
            asked = null;
        } else {
            return false;
        }
        return true;
    }

    /** Ends the answer that is under way. */
    void end() {
        endQuestion();
        boolean fromDevice =
                listing || (run.size() > 2 && run.stream().anyMatch(entry -> ONLY_LISTED.contains(entry.name())));
        for (Entry entry : run) {
            if (fromDevice || entry.name().equals("VER")) {
                print(entry, fromDevice ? run.get(0).line() : entry.line());
            } else {
                type(entry);
            }
        }
        run.clear();
        namesInRun.clear();
        listing = false;
    }

    /** Returns the first line of the listing or answer that a printed value is part of. */
    int startOf(Entry entry) {
        return Objects.requireNonNullElse(answerStarts.floor(entry.line()), entry.line());
    }

    /** Tells whether a factory reset was typed, which may have changed even what the text never names. */
    boolean hasFactoryReset() {
        return factoryReset;
    }

    /** Returns the last value that was printed under each name, unless a later command may have changed it. */
    Map<String, Entry> printed() {
        return printed;
    }

    /** Returns every value that was printed, in order. */
    List<Entry> history() {
        return history;
    }

    /** Returns the commands that were typed, and whose result was not printed afterwards. */
    List<Entry> unproven() {
        return typed.stream()
                .filter(entry -> !printed.containsKey(entry.name()))
                .toList();
    }

    int secrets() {
        return secrets;
    }

    private void takeCommand(int number, String name, @Nullable String value) {
        if (value != null && !value.startsWith("?") && !PRINTING_RECORDS.contains(name)) {
            endQuestion();
            // A listing names nothing twice, so this one lacks its OK.
            if (namesInRun.contains(name)) {
                end();
            }
            namesInRun.add(name);
            run.add(kept(number, name, value));
            return;
        }
        end();
        listing = name.equals("CFG");
        if (name.equals("FDR")) {
            factoryReset = true;
            printed.keySet().retainAll(ONLY_LISTED);
        } else if (value != null && value.startsWith("?") && value.length() > 1) {
            answer = kept(number, name, value.substring(1).strip());
        } else if ("?".equals(value) || name.equals("VER")) {
            asked = name;
        }
    }

    /** An error or a verdict on a password is the reply to something typed, whatever that line looked like. */
    private void endAfterTypedLine() {
        answer = null;
        Entry last = run.isEmpty() ? null : run.remove(run.size() - 1);
        end();
        if (last != null) {
            type(last);
        }
    }

    private void endQuestion() {
        if (answer != null) {
            print(answer, answer.line());
        }
        answer = null;
        asked = null;
    }

    private void type(Entry entry) {
        printed.remove(entry.name());
        typed.add(entry);
    }

    private void print(Entry entry, int start) {
        answerStarts.add(start);
        printed.put(entry.name(), entry);
        history.add(entry);
    }

    /** A secret's value goes no further than this. */
    private Entry kept(int number, String name, String value) {
        if (!TerminalText.namesSecret(name)) {
            return new Entry(number, name, value);
        }
        secrets++;
        return new Entry(number, name, "");
    }
}
