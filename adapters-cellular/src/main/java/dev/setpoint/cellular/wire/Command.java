package dev.setpoint.cellular.wire;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.driver.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command without its passwords and sequence number, which are filled in only as it is sent.
 *
 * @param fields those between the password and the sequence number. An empty one keeps the stored value
 */
public record Command(String word, boolean query, List<String> fields) {
    public static final String INTERNAL_ALARM = "ITMP";
    public static final String EXTERNAL_ALARM = "ETH";
    public static final String CONFIGURATION = "CFG";
    public static final String TIME = "TMA";
    public static final String OPERATION = "RTO";

    public static final String PASSWORD_MASK = "********";
    private static final String SEQUENCE_MASK = "####";

    public static final Command READ_INTERNAL_ALARM = queryOf(INTERNAL_ALARM);
    /** The manual prints this one query with two empty fields. */
    public static final Command READ_SLOTS = new Command(EXTERNAL_ALARM, true, List.of("", ""));

    public static final Command READ_TIME = queryOf(TIME);
    public static final Command READ_CONFIGURATION = queryOf(CONFIGURATION);
    public static final Command REQUEST_VERSION = new Command(OPERATION, false, List.of("8", "", "", "", ""));
    public static final Command CHANGE_PASSWORD =
            new Command(CONFIGURATION, false, List.of(PASSWORD_MASK, "", "", "", "", "", "", ""));

    private static final Pattern FORM = Pattern.compile(
            "AT@(?<word>[A-Z0-9]{1,10})(?<kind>[=?])[^,$]*,(?<fields>[ -#%-~]*),(?:\\p{XDigit}{4}|####)\\$");

    public Command {
        fields = List.copyOf(fields);
    }

    /** Asks for one data unit. How to name several is not confirmed. */
    public static Command requestData(int dataId) {
        return new Command(OPERATION, false, List.of("0", String.valueOf(dataId), "", "", ""));
    }

    /** Reads a command, masked or not, and keeps none of its passwords. */
    public static Optional<Command> parse(Payload payload) {
        return payload.text().map(FORM::matcher).filter(Matcher::matches).map(form -> {
            String[] fields = form.group("fields").split(",", -1);
            if (form.group("word").equals(CONFIGURATION) && !fields[0].isEmpty()) {
                fields[0] = PASSWORD_MASK;
            }
            return new Command(form.group("word"), form.group("kind").equals("?"), List.of(fields));
        });
    }

    public boolean sets(String otherWord) {
        return !query && word.equals(otherWord);
    }

    public boolean changesPassword() {
        return sets(CONFIGURATION) && fields.get(0).equals(PASSWORD_MASK);
    }

    public boolean restoresFactorySettings() {
        return sets(OPERATION) && Set.of("94", "95").contains(fields.get(0));
    }

    /** Lists the spellings that a device may want, the documented one first. */
    public List<Command> forms() {
        return equals(READ_SLOTS) ? List.of(this, queryOf(EXTERNAL_ALARM)) : List.of(this);
    }

    /** Returns the form that is stored and shown. */
    public Payload masked() {
        return Payload.ofText(text(PASSWORD_MASK, fields, SEQUENCE_MASK));
    }

    /** Returns what is sent, for a command that changes no password. */
    public Secret filledIn(Secret password, int sequence) {
        return filledIn(password, password, sequence);
    }

    /** Returns what is sent. The new password is used only by a command that changes it. */
    public Secret filledIn(Secret password, Secret newPassword, int sequence) {
        List<String> sent = new ArrayList<>(fields);
        if (changesPassword()) {
            sent.set(0, newPassword.value());
        }
        return new Secret(text(password.value(), sent, String.format(Locale.ROOT, "%04X", sequence)));
    }

    private String text(String password, List<String> body, String sequence) {
        return "AT@" + word + (query ? "?" : "=") + password + "," + String.join(",", body) + "," + sequence + "$";
    }

    private static Command queryOf(String word) {
        return new Command(word, true, List.of(""));
    }
}
