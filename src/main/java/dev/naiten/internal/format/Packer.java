package dev.naiten.internal.format;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;

/** Compresses output. */
public final class Packer {
    private static final int BUFFER_SIZE = 1 << 16;

    private Packer() {}

    /**
     * Returns a stream whose {@code close} completes the data but leaves {@code out} open.
     *
     * @param compression none, gzip, bzip2 or xz
     */
    public static OutputStream pack(OutputStream out, String compression) throws IOException {
        var borrowed = new Borrowed(out);
        try {
            return switch (compression) {
                case "none" -> borrowed;
                case "gzip" -> new GZIPOutputStream(borrowed, BUFFER_SIZE);
                default -> Codecs.writing(compression, borrowed);
            };
        } catch (LinkageError missing) {
            throw new IOException(Unpacker.missingLibraries(compression), missing);
        }
    }

    private static final class Borrowed extends FilterOutputStream {
        Borrowed(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
