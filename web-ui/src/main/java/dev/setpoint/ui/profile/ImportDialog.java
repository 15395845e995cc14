package dev.setpoint.ui.profile;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.profile.ProfileFiles;
import dev.setpoint.domain.profile.ProfileFormat;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Notices;
import dev.setpoint.ui.kit.Tone;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Imports a file of profiles, after a dry run has shown what it would change. */
final class ImportDialog {
    private final Visit visit;
    private final FormDialog dialog = FormDialog.wide("Import profiles");
    private final LiveRegion dryRun = new LiveRegion();
    /** Set by the upload's own request, which does not hold the page's lock. */
    private final AtomicReference<byte @Nullable []> file = new AtomicReference<>();

    ImportDialog(Visit visit) {
        this.visit = visit;
    }

    void open(Runnable imported) {
        // One byte too many is enough for the import to refuse the file as too large.
        UploadHandler receiver = event -> file.set(event.getInputStream().readNBytes(ProfileFormat.MAX_BYTES + 1));
        Upload upload = new Upload(receiver);
        upload.setMaxFiles(1);
        upload.setMaxFileSize(ProfileFormat.MAX_BYTES);
        upload.setUploadButton(new Button("Choose a YAML file"));
        upload.addFileRejectedListener(rejected -> dryRun.show(callout(Tone.BAD, "Give one file of at most 1 MB.")));
        upload.addAllFinishedListener(finished -> dialog.form().attempt(this::tryOut));
        upload.addFileRemovedListener(removed -> dialog.form().attempt(() -> {
            file.set(null);
            dryRun.show();
        }));
        dialog.add(box(
                "stack",
                note(
                        "Profiles are matched by name. An import deletes none and changes no device. You first see what it would do."),
                upload,
                dryRun));
        dialog.open("Import", () -> {
            long changed = load(false).stream()
                    .filter(entry -> entry.effect() != ProfileFiles.Effect.UNCHANGED)
                    .count();
            Notices.done(
                    changed == 0
                            ? "The file changes nothing."
                            : "Imported " + Words.count(changed, "profile") + ". Nothing is rolled out yet.");
            imported.run();
        });
    }

    private void tryOut() {
        dryRun.show();
        dryRun.show(card(
                "Dry run: nothing is saved yet",
                box(
                        "rows",
                        load(true).stream()
                                .map(entry -> box(
                                        "revision",
                                        box(
                                                "two-lines",
                                                text("strong", entry.name()),
                                                label(entry.effect()).badge()),
                                        ProfileParts.differences(entry.differences())))
                                .toList())));
    }

    private List<ProfileFiles.Entry> load(boolean dry) {
        byte[] bytes = file.get();
        if (bytes == null) {
            throw Problem.invalid("file", "Choose a file first.");
        }
        return visit.useCases().profileFiles().load(visit.actor(), visit.tenantId(), bytes, dry);
    }

    private static Label label(ProfileFiles.Effect effect) {
        return switch (effect) {
            case CREATED -> new Label("New profile", Tone.GOOD);
            case REVISED -> new Label("New revision", Tone.BUSY);
            case UNCHANGED -> new Label("Unchanged", Tone.NEUTRAL);
        };
    }
}
