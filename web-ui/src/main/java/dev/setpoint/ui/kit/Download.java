package dev.setpoint.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.streams.DownloadHandler;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.table.Spreadsheets;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Links that save a file. It is written when it is asked for, with the rights that the user has then. */
public final class Download {
    private Download() {}

    public static Anchor of(String text, String fileName, String mediaType, Consumer<OutputStream> writer) {
        DownloadHandler handler = event -> {
            event.setFileName(fileName);
            event.setContentType(mediaType);
            writer.accept(event.getOutputStream());
        };
        Anchor link = new Anchor(handler, text);
        link.addClassName("download");
        return LiveRegion.keyed(link, List.of(text, fileName));
    }

    /** For a file that is made whole before it is sent. */
    public static Anchor ofBytes(String text, String fileName, String mediaType, Supplier<byte[]> content) {
        return of(text, fileName, mediaType, out -> {
            try {
                out.write(content.get());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Offers a table in each format. It is made when a link is followed, and so has the filter of that moment. */
    public static Component of(
            Spreadsheets spreadsheets, String name, Supplier<dev.setpoint.domain.table.Table> table) {
        return Parts.box(
                "actions",
                of("Export as CSV", Spreadsheets.Format.CSV, spreadsheets, name, table),
                of("Export as xlsx", Spreadsheets.Format.XLSX, spreadsheets, name, table));
    }

    private static Anchor of(
            String text,
            Spreadsheets.Format format,
            Spreadsheets spreadsheets,
            String name,
            Supplier<dev.setpoint.domain.table.Table> table) {
        return of(
                text,
                name + "." + Codes.of(format),
                format.mediaType(),
                out -> spreadsheets.write(table.get(), format, out));
    }
}
