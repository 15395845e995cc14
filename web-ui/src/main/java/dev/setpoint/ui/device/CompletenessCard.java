package dev.setpoint.ui.device;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.gap.Completeness;
import dev.setpoint.domain.gap.Gaps;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Segments;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import dev.setpoint.ui.wording.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How complete a device's record is, what is missing and why, and what was recovered. */
final class CompletenessCard extends Div {
    private static final List<Duration> RANGES = List.of(Duration.ofDays(1), Duration.ofDays(7), Duration.ofDays(30));
    private static final int LISTED = 5;

    private record Drawn(Device device, Duration range, Instant minute) {}

    private record Entry(Stretch when, Label state, long readings, String remark) {}

    private final Visit visit;
    private final Runnable chosen;
    private final LiveRegion content = new LiveRegion();
    private Duration range = Duration.ofDays(7);
    private @Nullable Drawn drawn;

    CompletenessCard(Visit visit, Runnable chosen) {
        this.visit = visit;
        this.chosen = chosen;
        addClassNames("card", "completeness");
        add(content);
    }

    void show(Device device) {
        Instant now = visit.times().now();
        Drawn wanted = new Drawn(device, range, now.truncatedTo(ChronoUnit.MINUTES));
        if (wanted.equals(drawn)) {
            return;
        }
        Component header = cardHeader(
                "Completeness",
                link(visit.links().reports(List.of(device.id())), "Make a report"),
                Segments.of(RANGES, range, Amounts::roughly, other -> {
                    range = other;
                    chosen.run();
                }));
        try {
            Gaps.Outline outline = visit.useCases()
                    .reporting()
                    .gaps()
                    .of(
                            visit.actor(),
                            visit.tenantId(),
                            device.id(),
                            Reading.OWN_CHANNEL,
                            now.minus(range),
                            now.plusMillis(1));
            content.show(header, box("card-body", facts(outline)), entries(outline.completeness()));
        } catch (Problem refusal) {
            content.show(header, cardNote(refusal.explanation()));
        }
        drawn = wanted;
    }

    private static Component facts(Gaps.Outline outline) {
        Completeness completeness = outline.completeness();
        if (completeness.readings() == 0 && completeness.gaps().isEmpty()) {
            return note("No reading has been due yet.");
        }
        Duration offset = outline.clockOffset();
        return box(
                "facts",
                fact("Complete", Labels.percent(completeness)),
                fact("Readings", Amounts.number(completeness.readings())),
                fact("Recovered", Amounts.number(completeness.recovered())),
                fact("Missing", Amounts.number(completeness.missing())),
                offset == null
                        ? nothing()
                        : fact(
                                "Device's clock",
                                offset.abs().toSeconds() == 0
                                        ? "on time"
                                        : Amounts.roughly(offset.abs())
                                                + (offset.isNegative() ? " behind" : " ahead")));
    }

    private Component entries(Completeness completeness) {
        Times times = visit.times();
        List<Entry> all = Stream.concat(
                        completeness.gaps().stream()
                                .map(gap -> new Entry(
                                        gap.stretch(),
                                        new Label("Missing", Tone.CAUTION),
                                        gap.readings(),
                                        gap.inWords())),
                        completeness.recoveries().stream()
                                .map(run -> new Entry(
                                        new Stretch(run.first(), run.last()),
                                        new Label("Recovered", Tone.GOOD),
                                        run.readings(),
                                        "Arrived " + times.at(run.receivedAt()))))
                .sorted(Comparator.comparing((Entry entry) -> entry.when().start())
                        .reversed())
                .toList();
        if (all.isEmpty()) {
            return nothing();
        }
        return box(
                "",
                new Table<Entry>()
                        .column("State", entry -> entry.state().badge())
                        .text("When", entry -> times.between(entry.when()))
                        .text("Readings", entry -> Words.count(entry.readings(), "reading"))
                        .text("Repair", Entry::remark)
                        .stacking(all.stream().limit(LISTED).toList()),
                all.size() > LISTED
                        ? box(
                                "card-footer",
                                muted("The newest " + LISTED + " of " + all.size()
                                        + ". A report's CSV lists every gap."))
                        : nothing());
    }
}
