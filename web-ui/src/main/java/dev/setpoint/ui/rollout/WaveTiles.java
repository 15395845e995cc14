package dev.setpoint.ui.rollout;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.toned;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Staging;
import dev.setpoint.domain.rollout.WaveTally;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Meter;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Times;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How each wave of a staged rollout stands, and what it waits for. */
record WaveTiles(Visit visit, RolloutProgress progress) {
    static final Label FELL_SILENT = new Label("Fell silent", Tone.BAD, "Heard before the change, and silent since");

    Component draw(@Nullable Integer chosen) {
        Staging staging = progress.rollout().plan().staging();
        return staging == null
                ? nothing()
                : box(
                        "tiles waves",
                        IntStream.range(0, progress.waves().size())
                                .mapToObj(wave -> tile(wave, staging, Objects.equals(chosen, wave)))
                                .toList());
    }

    static String inWords(WaveTally tally) {
        return shares(tally).stream()
                .filter(share -> share.count() > 0)
                .map(share -> Amounts.number(share.count()) + " "
                        + share.label().word().toLowerCase(Locale.ROOT))
                .collect(joining(", "));
    }

    private Component tile(int wave, Staging staging, boolean chosen) {
        Rollout rollout = progress.rollout();
        WaveTally tally = progress.waves().get(wave);
        boolean released =
                rollout.hasStarted() && wave <= rollout.course().stage().wave();
        Anchor tile = link(
                visit.links().wave(rollout.id(), wave),
                "tile",
                box("spread", text("strong", "Wave " + (wave + 1)), muted(Words.count(tally.devices(), "device"))),
                Meter.of(released ? shares(tally) : List.of()),
                muted(released ? inWords(tally) : "Not released"),
                released && wave == rollout.course().stage().wave() ? waitingFor(staging) : nothing());
        if (chosen) {
            tile.getElement().setAttribute("aria-current", "true");
        }
        return tile;
    }

    private Component waitingFor(Staging staging) {
        Rollout rollout = progress.rollout();
        if (rollout.state() != RolloutState.RUNNING) {
            return nothing();
        }
        Times times = visit.times();
        String words = rollout.soakEnd()
                .map(end -> {
                    if (end.isAfter(times.now())) {
                        return "Passed; watched until " + times.at(end);
                    }
                    return staging.byHand() && !rollout.isInLastWave()
                            ? "Passed; release the next wave when you are ready"
                            : "Passed";
                })
                .orElse("Passes once " + staging.successPercent() + " % have succeeded");
        return toned(Tone.BUSY, words);
    }

    private static List<Meter.Share> shares(WaveTally tally) {
        return List.of(
                new Meter.Share(new Label("Succeeded", Tone.GOOD), tally.succeeded()),
                new Meter.Share(new Label("Failed", Tone.BAD), tally.failed()),
                new Meter.Share(FELL_SILENT, tally.fellSilent()),
                new Meter.Share(new Label("Not counted", Tone.NEUTRAL), tally.excused()),
                new Meter.Share(new Label("To go", Tone.BUSY), tally.open()));
    }
}
