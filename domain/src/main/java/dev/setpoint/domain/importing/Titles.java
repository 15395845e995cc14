package dev.setpoint.domain.importing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Knows columns by their titles, in any case and spacing. */
final class Titles {
    private static final Pattern REMARK = Pattern.compile("(?<=\\S)\\s*[(\\[].*[)\\]]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern HARDWARE_ID =
            Pattern.compile("(ids|lorawan|sensor)?(dev|device|enddevice)?(eui(64)?|imei(no|number)?)|deveui(or)?imei");
    private static final Pattern ANY_ID = Pattern.compile("(end)?device(id)?|id|idsdeviceid|sensorid");
    private static final Pattern OF_THINGS_STACK =
            Pattern.compile("(join|app)eui|frequencyplanid|lorawan(phy)?version|(brand|model)id");
    private static final Pattern SECRET = Pattern.compile(
            "(?<!tur|mon|hoc|whis|joc|don)key(?!word|board|pad)|passw|passphrase|passcode|pwd|secret|token|credential|kennwort|schl(ü|ue)ssel|motdepasse|contraseña");
    private static final Pattern SECRET_WORD = Pattern.compile("\\b(pass|pw|pin|puk|psk|otp|cl[eé])\\d?\\b");
    private static final Map<Use, Pattern> FIELDS = Map.of(
            Use.NAME, Pattern.compile("(device|sensor)?name"),
            Use.MODEL, Pattern.compile("(device|sensor)?model(id|name)?"),
            Use.FIRMWARE, Pattern.compile("(firmware|fw)(version|ver)?|version"),
            Use.CONNECTION, Pattern.compile("connection(id|name)?"),
            Use.NETWORK_ID, Pattern.compile("networkid"));

    private final List<String> titles;
    private final List<String> plain;

    Titles(List<String> titles) {
        this.titles = titles;
        this.plain = titles.stream()
                .map(title -> plain(REMARK.matcher(title).replaceFirst("")))
                .toList();
    }

    /** Keeps only the letters and digits, in lower case. */
    static String plain(String text) {
        return PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    boolean namesAnId() {
        return has(HARDWARE_ID) || has(ANY_ID);
    }

    /** Tells whether these are the titles of Setpoint's own export. */
    boolean isExport() {
        return plain.containsAll(List.of("state", "lastheard"));
    }

    boolean isSecret(int column) {
        String title = titles.get(column);
        String words = PUNCTUATION.matcher(title.toLowerCase(Locale.ROOT)).replaceAll(" ");
        return SECRET.matcher(plain(title)).find() || SECRET_WORD.matcher(words).find();
    }

    Use useOf(int column) {
        String title = plain.get(column);
        if (titles.get(column).isEmpty() || isSecret(column) || (isExport() && title.matches("state|lastheard"))) {
            return Use.IGNORE;
        }
        if (HARDWARE_ID.matcher(title).matches()) {
            return Use.ID;
        }
        if (ANY_ID.matcher(title).matches()) {
            return besideOthers(title);
        }
        return FIELDS.entrySet().stream()
                .filter(field -> field.getValue().matcher(title).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Use.TAG);
    }

    /** Beside a DevEUI, an "id" is some other system's. */
    private Use besideOthers(String title) {
        if (!has(HARDWARE_ID)) {
            return Use.ID;
        }
        return has(OF_THINGS_STACK) && title.matches("id|.*deviceid") ? Use.TTS_ID : Use.TAG;
    }

    private boolean has(Pattern title) {
        return plain.stream().anyMatch(title.asMatchPredicate());
    }
}
