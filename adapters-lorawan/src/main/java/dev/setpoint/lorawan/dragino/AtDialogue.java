package dev.setpoint.lorawan.dragino;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a device printed from what was typed to it. A command that sets a value looks just like a line of
 * {@code AT+CFG}'s listing, and only the listing, or the answer to a question, is the device's word.
 */
final class AtDialogue {
    private static final Pattern COMMAND = Pattern.compile("(?i)AT ?\\+ ?([A-Z][A-Z\\d]{1,11}) ?(?:[=:] ?(.*)|\\?)?");
    private static final Pattern END_OF_ANSWER =
            Pattern.compile("(?i)OK|AT_\\w*ERROR|ERROR|Start Tx events.*|(In)?correct Password.*|AT|ATZ");
    private static final Pattern LISTING_FOLLOWS = Pattern.compile("(?i)Stop Tx events.*configurations.*");

    /** No script has these, so a run of lines with one is a listing, even if its start was not copied. */
    private static final Set<String> ONLY_LISTED = Set.of("VER", "NJS", "DEUI");

    private static final Set<String> PRINTING_RECORDS = Set.of("PLDTA", "PDTA");

    /** A value, and the number of its line. */
    record Entry(int line, String name, String value) {}

    private final Map<String, Entry> printed = new LinkedHashMap<>();
    private final List<Entry> typed = new ArrayList<>();
    private final List<Entry> run = new ArrayList<>();
    private final List<Entry> history = new ArrayList<>();
    private boolean listing;
    private @Nullable String asked;
    private int secrets;

    /** Takes the next line, and returns whether it was part of the dialogue. */
    boolean take(int number, String line) {
        Matcher command = COMMAND.matcher(line);
        if (command.matches()) {
            takeCommand(number, command.group(1).toUpperCase(Locale.ROOT), command.group(2));
        } else if (END_OF_ANSWER.matcher(line).matches()
                || LISTING_FOLLOWS.matcher(line).matches()) {
            end();
            listing = LISTING_FOLLOWS.matcher(line).matches();
        } else if (asked != null) {
            print(kept(number, asked, line));
            asked = null;
        } else if (TerminalText.namesSecret(line)) {
            secrets++;
        } else {
            return false;
        }
        return true;
    }

    /** Ends the answer that is under way. */
    void end() {
        boolean fromDevice =
                listing || (run.size() > 2 && run.stream().anyMatch(entry -> ONLY_LISTED.contains(entry.name())));
        for (Entry entry : run) {
            if (fromDevice || entry.name().equals("VER")) {
                print(entry);
            } else {
                printed.remove(entry.name());
                typed.add(entry);
            }
        }
        run.clear();
        listing = false;
        asked = null;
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
            asked = null;
            run.add(kept(number, name, value));
            return;
        }
        end();
        listing = name.equals("CFG");
        if (name.equals("FDR")) {
            printed.values().stream()
                    .filter(entry -> !ONLY_LISTED.contains(entry.name()))
                    .forEach(entry -> typed.add(new Entry(number, entry.name(), "")));
            printed.keySet().retainAll(ONLY_LISTED);
        } else if (value != null && value.startsWith("?") && value.length() > 1) {
            print(kept(number, name, value.substring(1).strip()));
        } else if ("?".equals(value) || name.equals("VER")) {
            asked = name;
        }
    }

    private void print(Entry entry) {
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
