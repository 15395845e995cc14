package dev.setpoint.simulator.gl601;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command as the tracker reads it. The fields are those between the password and the sequence. */
record Command(String word, boolean isQuery, String password, List<String> fields, String sequence) {
    private static final Pattern FORM = Pattern.compile("AT@([A-Z0-9]{1,10})([=?])([^$]*),([0-9A-F]{4})\\$");

    /** Empty without a word and a sequence, since no reply could be made. */
    static Optional<Command> parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        List<String> parts = List.of(form.group(3).split(",", -1));
        return Optional.of(new Command(
                form.group(1), form.group(2).equals("?"), parts.get(0), parts.subList(1, parts.size()), form.group(4)));
    }

    boolean hasOnlyEmptyFields(int count) {
        return fields.size() == count && fields.stream().allMatch(String::isEmpty);
    }

    /** What a reply names as addressed: the slot of an ETH write, or the sub-command of RTO. */
    String subject() {
        boolean addressesOne = !isQuery && (word.equals("ETH") || word.equals("RTO"));
        return addressesOne && !fields.isEmpty() && fields.get(0).matches("\\d{1,2}") ? fields.get(0) : "";
    }
}
