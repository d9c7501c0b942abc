package dev.naiten.io;

import dev.naiten.model.Matrix;
import dev.naiten.model.Model;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.zip.GZIPInputStream;

/** Reads model files. */
public final class ModelFiles {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int[] FIELDS = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

    private ModelFiles() {}

    /** Reads an MPS file, fixed or free, plain or gzip. */
    public static Model read(Path file) throws IOException {
        try {
            return read(file, false);
        } catch (ModelFormatException notFree) {
            return read(file, true);
        }
    }

    private static List<String> fields(String line, boolean fixed) {
        var fields = new ArrayList<String>();
        for (int k = 0; fixed && k < FIELDS.length && FIELDS[k] < line.length(); k += 2) {
            fields.add(line.substring(FIELDS[k], Math.min(FIELDS[k + 1], line.length()))
                    .trim());
        }
        for (var words = new StringTokenizer(line); !fixed && words.hasMoreTokens(); ) {
            fields.add(words.nextToken());
        }
        fields.removeIf(String::isEmpty);
        return fields;
    }

    private static Model read(Path file, boolean fixed) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        in.mark(1);
        boolean gzip = in.read() == 0x1f;
        in.reset();
        var rows = new ArrayList<String>();
        var columns = new ArrayList<String>();
        Map<String, Integer> rowIndex = new HashMap<>();
        Map<String, Integer> columnIndex = new HashMap<>();
        var rowData = new ArrayList<double[]>();
        var columnData = new ArrayList<double[]>();
        int[] indices = new int[16];
        double[] values = new double[16];
        int count = 0;
        int number = 0;
        double constant = 0;
        String section = "";
        String name = "";
        try (var text = new BufferedReader(
                new InputStreamReader(gzip ? new GZIPInputStream(in, 65536) : in, StandardCharsets.UTF_8))) {
            for (String line; (line = text.readLine()) != null; ) {
                number++;
                if (line.isBlank() || line.charAt(0) == '*') {
                    continue;
                }
                List<String> f = fields(line, fixed && line.charAt(0) <= ' ');
                if (line.charAt(0) > ' ') {
                    section = f.get(0);
                    name = section.equals("NAME") && f.size() > 1 ? f.get(1) : name;
                    continue;
                }
                switch (section) {
                    case "ROWS" -> {
                        if (f.size() != 2) {
                            throw new IllegalArgumentException("expected a type and a name");
                        }
                        char type = f.get(0).charAt(0);
                        rowIndex.put(f.get(1), type != 'N' ? rows.size() : rowIndex.size() == rows.size() ? -1 : -2);
                        if (type != 'N') {
                            rows.add(f.get(1));
                            rowData.add(new double[] {type, 0, type == 'E' ? 0 : INFINITY});
                        }
                    }
                    case "COLUMNS", "RHS", "RANGES" -> {
                        boolean entries = section.equals("COLUMNS");
                        if (f.get(1).equals("'MARKER'")) {
                            continue;
                        }
                        if (entries && columnIndex.putIfAbsent(f.get(0), columns.size()) == null) {
                            columns.add(f.get(0));
                            columnData.add(new double[] {0, 0, INFINITY, count});
                        }
                        for (int k = f.size() % 2; k < f.size(); k += 2) {
                            int row = rowIndex.get(f.get(k));
                            double value = Double.parseDouble(f.get(k + 1));
                            if (row == -1 && entries) {
                                columnData.get(columns.size() - 1)[0] = value;
                            } else if (row == -1) {
                                constant = 0 - value;
                            } else if (row >= 0 && entries) {
                                if (count == values.length) {
                                    indices = Arrays.copyOf(indices, 2 * count);
                                    values = Arrays.copyOf(values, 2 * count);
                                }
                                indices[count] = row;
                                values[count++] = value;
                            } else if (row >= 0) {
                                rowData.get(row)[section.equals("RHS") ? 1 : 2] = value;
                            }
                        }
                    }
                    case "BOUNDS" -> bound(f, columnIndex, columnData);
                    default -> throw new IllegalArgumentException("the section " + section + " is not supported");
                }
            }
        } catch (RuntimeException e) {
            var refusal = new ModelFormatException(file.toString(), number, String.valueOf(e.getMessage()));
            refusal.initCause(e);
            throw refusal;
        }
        int[] starts = new int[columns.size() + 1];
        Arrays.setAll(starts, j -> j < columns.size() ? (int) columnData.get(j)[3] : 0);
        starts[columns.size()] = count;
        double[] lower = new double[rows.size()];
        double[] upper = new double[rows.size()];
        for (int i = 0; i < lower.length; i++) {
            double[] r = rowData.get(i);
            boolean below = r[0] == 'L' || (r[0] == 'E' && r[2] < 0);
            lower[i] = infinite(below ? r[1] - Math.abs(r[2]) : r[1]);
            upper[i] = infinite(below ? r[1] : r[1] + Math.abs(r[2]));
        }
        return Model.builder(name, Matrix.ofColumns(rows.size(), starts, indices, values), columns, rows)
                .constant(constant)
                .costs(part(columnData, 0))
                .variableBounds(part(columnData, 1), part(columnData, 2))
                .constraintBounds(lower, upper)
                .build();
    }

    private static void bound(List<String> f, Map<String, Integer> columnIndex, List<double[]> columnData) {
        String type = f.get(0);
        boolean valued = type.equals("UP") || type.equals("LO") || type.equals("FX");
        double[] c = columnData.get(columnIndex.get(f.get(valued ? f.size() - 2 : Math.min(2, f.size() - 1))));
        double value = valued ? infinite(Double.parseDouble(f.get(f.size() - 1))) : 0;
        if (type.equals("FR") || type.equals("MI") || (type.equals("UP") && value < 0 && c[1] == 0)) {
            c[1] = -INFINITY;
        }
        c[1] = type.equals("LO") || type.equals("FX") ? value : c[1];
        c[2] = type.equals("UP") || type.equals("FX")
                ? value
                : type.equals("FR") ? INFINITY : type.equals("BV") ? 1 : c[2];
    }

    private static double infinite(double value) {
        return Math.abs(value) >= 1e30 ? value * INFINITY : value;
    }

    private static double[] part(List<double[]> data, int index) {
        return data.stream().mapToDouble(entry -> entry[index]).toArray();
    }
}
