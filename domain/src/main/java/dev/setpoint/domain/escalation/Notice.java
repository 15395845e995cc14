package dev.setpoint.domain.escalation;

import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.tenant.Tenant;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A message about alarms, before it is put into a destination's format. Every string is plain text.
 *
 * @param lines the story of one alarm, or the counts of several
 * @param entries the most pressing first; none in a test
 * @param link the page on which alarms are acknowledged
 */
public record Notice(Tenant tenant, Instant at, String subject, List<String> lines, List<Entry> entries, URI link) {
    /** An alarm, and why it is told. */
    public record Item(Reason reason, AlarmStore.Listed listed) {}

    /**
     * An item in words.
     *
     * @param summary one line, for a digest
     * @param link the page of its device or connection
     */
    public record Entry(Item item, String summary, URI link) {}

    /** Puts a notice into the body that a kind of destination expects. */
    @FunctionalInterface
    public interface Format {
        String body(Destination.Kind kind, Notice notice);
    }

    /** Returns the lines for a reader. Those of a digest go on to list at most so many alarms. */
    public List<String> linesListing(int most) {
        List<String> all = new ArrayList<>(lines);
        if (entries.size() > 1) {
            entries.stream().limit(most).map(Entry::summary).forEach(all::add);
        }
        if (entries.size() > most) {
            all.add("… and " + Words.count(entries.size() - most, "more alarm") + ".");
        }
        return all;
    }
}
