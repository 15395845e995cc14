package dev.setpoint.ui.kit;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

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
}
