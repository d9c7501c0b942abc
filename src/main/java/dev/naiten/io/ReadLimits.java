package dev.naiten.io;

/**
 * How much a {@link ModelReader} accepts before it refuses a file.
 *
 * @param nameLength the most bytes in one name or number
 * @param lineLength the most bytes in one line
 * @param nonzeros the most entries in the matrix
 * @param fileSize the most bytes in the file, after decompression
 */
public record ReadLimits(int nameLength, int lineLength, int nonzeros, long fileSize) {
    /** Names of 4 KiB, lines of 64 MiB, 50 million nonzeros and files of 1 GiB. */
    public static final ReadLimits DEFAULT = new ReadLimits(1 << 12, 1 << 26, 50_000_000, 1L << 30);

    /** Java's arrays end a little short of Integer.MAX_VALUE. */
    private static final int LARGEST_COUNT = 2_000_000_000;

    /** Requires positive limits. */
    public ReadLimits {
        check("name length", nameLength, LARGEST_COUNT);
        check("line length", lineLength, LARGEST_COUNT);
        check("nonzeros", nonzeros, LARGEST_COUNT);
        check("file size", fileSize, Long.MAX_VALUE);
    }

    private static void check(String what, long limit, long largest) {
        if (limit < 1 || limit > largest) {
            throw new IllegalArgumentException(
                    "the limit on " + what + " must lie between 1 and " + largest + ", but is " + limit);
        }
    }

    /** Returns these limits with another for the bytes in a name. */
    public ReadLimits withNameLength(int bytes) {
        return new ReadLimits(bytes, lineLength, nonzeros, fileSize);
    }

    /** Returns these limits with another for the bytes in a line. */
    public ReadLimits withLineLength(int bytes) {
        return new ReadLimits(nameLength, bytes, nonzeros, fileSize);
    }

    /** Returns these limits with another for the entries in the matrix. */
    public ReadLimits withNonzeros(int count) {
        return new ReadLimits(nameLength, lineLength, count, fileSize);
    }

    /** Returns these limits with another for the bytes in a file, after decompression. */
    public ReadLimits withFileSize(long bytes) {
        return new ReadLimits(nameLength, lineLength, nonzeros, bytes);
    }
}
