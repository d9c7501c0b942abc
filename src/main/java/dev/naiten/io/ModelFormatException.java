package dev.naiten.io;

import java.io.IOException;

/** A file was refused for what it holds. The message is one line: {@code file:line: cause}. */
public final class ModelFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final long line;
    private final String reason;

    /** Describes a fault on a line, counted from 1, or with line 0 a fault of the whole file. */
    public ModelFormatException(String file, long line, String reason) {
        super(line > 0 ? file + ":" + line + ": " + reason : file + ": " + reason);
        this.file = file;
        this.line = line;
        this.reason = reason;
    }

    /** Returns the name of the file, as it was given. */
    public String file() {
        return file;
    }

    /** Returns the line of the fault, counted from 1, or 0 if it has none. */
    public long line() {
        return line;
    }

    /** Returns the cause, without the file and the line. */
    public String reason() {
        return reason;
    }
}
