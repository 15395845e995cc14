package dev.setpoint.files.upload;

import java.io.IOException;
import java.io.InputStream;

/** A file that can be read from its start again, by one reader at a time. */
interface Bytes {
    InputStream open() throws IOException;
}
