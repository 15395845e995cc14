package dev.setpoint.files.upload;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.sheet.Sheet;
import dev.setpoint.domain.sheet.Unreadable;
import dev.setpoint.domain.sheet.Upload;
import dev.setpoint.domain.sheet.Uploads;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.input.CloseShieldInputStream;

/** Keeps an upload in a temporary file. On Unix that has no name, so not even a crash leaves its keys behind. */
public final class SpooledUploads implements Uploads {
    private static final int BUFFER_BYTES = 64 * 1024;

    @Override
    public Upload receive(InputStream bytes) {
        Spool spool = Spool.create();
        try {
            spool.fill(bytes);
            return spool;
        } catch (RuntimeException failure) {
            spool.close();
            throw failure;
        }
    }

    private record Spool(FileChannel file) implements Upload, Bytes {
        static Spool create() {
            try {
                return new Spool(FileChannel.open(
                        Files.createTempFile("setpoint-import-", ""),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        void fill(InputStream bytes) {
            OutputStream out = Channels.newOutputStream(file);
            try {
                for (byte[] chunk = next(bytes); chunk.length > 0; chunk = next(bytes)) {
                    if (file.position() + chunk.length > MAX_BYTES) {
                        throw Uploads.tooLarge();
                    }
                    out.write(chunk);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static byte[] next(InputStream bytes) {
            try {
                return bytes.readNBytes(BUFFER_BYTES);
            } catch (IOException e) {
                throw Problem.of(Problem.Kind.MALFORMED, "The file was cut off on its way. Send it again.");
            }
        }

        @Override
        public InputStream open() throws IOException {
            return CloseShieldInputStream.wrap(Channels.newInputStream(file.position(0)));
        }

        @Override
        public synchronized <T> T read(Function<List<Sheet>, T> reader) {
            try {
                String start = HexFormat.of().formatHex(open().readNBytes(4));
                if (start.equals("504b0304")) {
                    return Workbooks.read(open().readAllBytes(), reader);
                }
                refuseOtherKinds(start);
                TextFile text = TextFile.of(this);
                return reader.apply(text.isJson() ? List.of(ThingsStackJson.sheet(text)) : DelimitedText.sheets(text));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static void refuseOtherKinds(String start) {
            if (start.equals("d0cf11e0")) {
                throw new Unreadable(
                        "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.");
            }
            if (start.matches("25504446|1f8b.*|89504e47|ffd8ff.*")) {
                throw new Unreadable("This is a PDF, an image or a packed file. Give a CSV, TSV, xlsx or JSON file.");
            }
        }

        @Override
        public void close() {
            try {
                file.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
