package dev.setpoint.ui.importing;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.chips;
import static dev.setpoint.ui.kit.Parts.figure;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.importing.ImportProgress;
import dev.setpoint.domain.importing.ImportReport;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Meter;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import java.util.Comparator;
import java.util.List;

/** Draws an import's progress, its preview, its errors or its end. */
final class ImportOutcome {
    private static final int FAULTS_SHOWN = 100;

    private final Visit visit;
    private final Runnable store;

    ImportOutcome(Visit visit, Runnable store) {
        this.visit = visit;
        this.store = store;
    }

    static Component underWay(ImportProgress progress) {
        return card(
                progress.inWords(),
                box(
                        "card-body",
                        Meter.of(List.of(
                                new Meter.Share(new Label("Done", Tone.BUSY), progress.done()),
                                new Meter.Share(new Label("To do", Tone.NEUTRAL), progress.total() - progress.done()))),
                        progress.phase() == ImportProgress.Phase.STORING
                                ? note("It goes on if you leave this page.")
                                : nothing()));
    }

    Component of(ImportTask.Result result) {
        ImportReport report = result.report();
        if (report == null) {
            return callout(Tone.BAD, result.refusal());
        }
        if (report.isRefused()) {
            return faults(report);
        }
        return result.dryRun()
                ? preview(report)
                : callout(
                        Tone.GOOD,
                        "Imported: " + report.inWords() + ".",
                        link(visit.links().devices(), "Go to devices"));
    }

    private static Component faults(ImportReport report) {
        return card(
                Words.count(report.faultCount(), "error") + ": nothing can be imported yet",
                new Table<ImportReport.Fault>()
                        .text("Row", fault -> String.valueOf(fault.row()))
                        .text("What is wrong", ImportReport.Fault::message)
                        .of(report.faults().stream().limit(FAULTS_SHOWN).toList()),
                report.faultCount() > FAULTS_SHOWN ? cardNote("These are the first " + FAULTS_SHOWN + ".") : nothing());
    }

    private Component preview(ImportReport report) {
        int changing = report.created() + report.updated();
        return card(
                cardHeader(
                        "Preview: nothing is saved yet",
                        changing == 0
                                ? muted("The file changes nothing.")
                                : Buttons.primary("Import " + Words.count(changing, "device"), store)),
                box(
                        "card-body",
                        box(
                                "tiles",
                                box("tile", figure("New", Amounts.number(report.created()), "")),
                                box("tile", figure("Changed", Amounts.number(report.updated()), "")),
                                box("tile", figure("Left alone", Amounts.number(report.unchanged()), ""))),
                        box(
                                "stack",
                                report.notes().stream()
                                        .map(note -> callout(Tone.CAUTION, note))
                                        .toList()),
                        report.examples().size() < changing + report.unchanged()
                                ? note("The first " + ImportReport.MAX_EXAMPLES + " of each kind are shown.")
                                : nothing()),
                new Table<ImportReport.Entry>()
                        .text("Row", entry -> String.valueOf(entry.row()))
                        .column(
                                "Device",
                                entry -> twoLines(text(entry.name()), entry.id().value()))
                        .column("Effect", entry -> label(entry.effect()).badge())
                        .column("Values", entry -> chips(entry.changes()))
                        .of(report.examples().stream()
                                .sorted(Comparator.comparing(ImportReport.Entry::effect))
                                .toList()));
    }

    private static Label label(ImportReport.Effect effect) {
        return switch (effect) {
            case CREATED -> new Label("New", Tone.GOOD);
            case UPDATED -> new Label("Changed", Tone.BUSY);
            case UNCHANGED -> new Label("Left alone", Tone.NEUTRAL);
        };
    }
}
