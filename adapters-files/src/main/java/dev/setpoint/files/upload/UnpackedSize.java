package dev.setpoint.files.upload;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.sheet.Uploads;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;

/** Refuses a workbook that unpacks to too much. It counts the bytes, since the sizes that a ZIP file states can be wrong. */
final class UnpackedSize {
    /** A cell takes several times the room in XML that it does in CSV, and sheets are read as a stream. */
    private static final long MAX_BYTES = 3L * Uploads.MAX_BYTES;
    /** Real rows pack to about a tenth. */
    private static final long MAX_RATIO = 40;

    private UnpackedSize() {}

    static void check(byte[] file) throws IOException {
        long limit = Math.max(Uploads.MAX_BYTES, Math.min(MAX_BYTES, MAX_RATIO * file.length));
        long all = 0;
        long held = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    long size = IOUtils.copyLarge(part, OutputStream.nullOutputStream(), 0, limit - all + 1);
                    all += size;
                    // Shared strings and styles stay in the heap.
                    held += entry.getName().contains("worksheets/") ? 0 : size;
                }
                if (all > limit || held > Uploads.MAX_BYTES) {
                    throw Problem.of(
                            Problem.Kind.TOO_LARGE,
                            "The workbook unpacks to more than the limit of "
                                    + ((all > limit ? limit : Uploads.MAX_BYTES) >> 20)
                                    + " MB. Save the devices' sheet as CSV, or split it.");
                }
            }
        }
    }
}
