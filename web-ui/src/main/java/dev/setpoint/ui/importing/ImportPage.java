package dev.setpoint.ui.importing;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.server.StreamResourceRegistry;
import com.vaadin.flow.server.streams.UploadHandler;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.importing.ImportProgress;
import dev.setpoint.domain.importing.Imports;
import dev.setpoint.domain.sheet.Upload;
import dev.setpoint.domain.sheet.Uploads;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Notices;
import dev.setpoint.ui.kit.Parts;
import dev.setpoint.ui.kit.Tone;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Supplier;

/** Takes a file or a pasted list, shows what it would do, and imports it. */
public final class ImportPage extends TenantPage {
    /** The end of the address to which the file is sent. The front lets no other page's request be as large. */
    public static final String UPLOAD_NAME = "device-file";

    private static final int MOST_PASTED = 300_000;

    private final ImportTask task;
    private final ImportChoices choices;
    private final LiveRegion outcome = new LiveRegion();
    private final TextArea pasted = new TextArea("Or paste ids, or rows from a spreadsheet");
    private final com.vaadin.flow.component.upload.Upload picker = new com.vaadin.flow.component.upload.Upload();

    public ImportPage(Visit visit) {
        super(visit);
        task = new ImportTask(visit.useCases().imports(), visit.tenantId());
        choices = new ImportChoices(visit, this::preview);
        setUpPicker();
        pasted.setMinRows(2);
        pasted.setMaxRows(6);
        limitPasting();
        add(
                pageHeader(
                        title(),
                        "Devices are matched by id. An import deletes nothing, and stores all of the rows or none."),
                visit.useCases()
                                .connections()
                                .list(visit.actor(), visit.tenantId())
                                .isEmpty()
                        ? callout(
                                Tone.CAUTION,
                                "Each device needs a connection, and this tenant has none yet.",
                                Parts.link(visit.links().connections(), "Go to connections"))
                        : nothing(),
                box(
                        "columns",
                        card(
                                "File",
                                box(
                                        "card-body",
                                        note("CSV, TSV, xlsx or a device file of The Things Stack, up to "
                                                + Uploads.MAX_MEGABYTES + " MB and "
                                                + Words.count(Imports.MAX_ROWS, "row") + "."),
                                        picker,
                                        pasted,
                                        box("actions", Buttons.plain("Preview the pasted list", this::takePasted)))),
                        choices.defaults()),
                choices.columns(),
                outcome);
    }

    @Override
    protected String title() {
        return "Import devices";
    }

    @Override
    protected void refresh() {
        Optional<ImportProgress> progress = visit.useCases().imports().progress(visit.actor(), visit.tenantId());
        Optional<ImportTask.Result> result = task.result();
        choices.setEnabled(!task.isStoring());
        picker.setEnabled(!task.isStoring());
        result.map(ImportTask.Result::report).ifPresent(choices::show);
        ImportOutcome drawing = new ImportOutcome(visit, this::store);
        outcome.show(result.map(drawing::of)
                .or(() -> progress.map(ImportOutcome::underWay))
                .orElseGet(() -> task.isStarted() ? callout(Tone.BUSY, "Working on the file.") : nothing()));
    }

    @Override
    protected void onDetach(DetachEvent event) {
        task.dropFile();
    }

    private void setUpPicker() {
        // The upload's own request runs this, and does not hold the page's lock.
        UploadHandler receiver = event -> task.replaceFile(receive(event::getInputStream));
        picker.setUploadHandler(receiver);
        var named = new StreamResourceRegistry.ElementStreamResource(receiver, picker.getElement()) {
            @Override
            public String getName() {
                return UPLOAD_NAME;
            }
        };
        // The picker sets an address of its own just before the page is sent, so ours must follow that.
        picker.addAttachListener(attached -> attached.getUI()
                .beforeClientResponse(picker, context -> picker.getElement().setAttribute("target", named)));
        picker.setMaxFiles(1);
        picker.setMaxFileSize(Uploads.MAX_BYTES);
        picker.setUploadButton(new Button("Choose a file"));
        picker.addFileRejectedListener(
                rejected -> Notices.refused("Give one file of at most " + Uploads.MAX_MEGABYTES + " MB."));
        picker.addAllFinishedListener(finished -> startOver());
        picker.addFileRemovedListener(removed -> {
            task.dropFile();
            startOver();
        });
    }

    /** The browser must refuse it, since a longer text would not fit into a request. */
    private void limitPasting() {
        pasted.getElement().executeJs("""
this.addEventListener('paste', event => {
  if (this.value.length + event.clipboardData.getData('text').length > $0) {
    event.preventDefault();
    this.dispatchEvent(new Event('too-long'));
  }
})""", MOST_PASTED);
        pasted.getElement()
                .addEventListener(
                        "too-long",
                        event -> Notices.refused("At most " + Words.count(MOST_PASTED, "character")
                                + " can be pasted. Save the list as a file, and choose that."));
    }

    private void takePasted() {
        if (pasted.getValue().isBlank()) {
            throw Problem.invalid("list", "Paste the ids first.");
        }
        picker.clearFileList();
        task.replaceFile(
                receive(() -> new ByteArrayInputStream(pasted.getValue().getBytes(UTF_8))));
        startOver();
    }

    private Upload receive(Supplier<InputStream> bytes) {
        return visit.useCases().imports().receive(visit.actor(), visit.tenantId(), bytes);
    }

    private void startOver() {
        choices.forgetFile();
        preview();
    }

    private void preview() {
        task.start(visit.actor(), choices.options(), true);
        refresh();
    }

    private void store() {
        task.start(visit.actor(), choices.options(), false);
        refresh();
    }
}
