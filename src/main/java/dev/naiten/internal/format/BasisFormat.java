package dev.naiten.internal.format;

import dev.naiten.model.Basis;
import dev.naiten.model.BasisStatus;
import dev.naiten.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * The MPS basis file. It starts from all rows basic and all columns at their lower bounds. XL and XU exchange a column
 * for a row, whose activity goes to its lower or upper limit; LL and UL put a column on a bound.
 */
public final class BasisFormat {
    private BasisFormat() {}

    /** Writes a basis under the names that the model has in an MPS file. */
    public static void write(Basis basis, Model model, Writer writer, Consumer<String> warnings) throws IOException {
        checkFits(basis, model);
        Renamer columns = Renamer.ofColumns(model, NameRule.FREE_MPS, warnings);
        Renamer rows = Renamer.ofRows(model, NameRule.FREE_MPS, warnings);
        var out = new MpsLines(writer);
        out.name(Renamer.title(model, warnings), true);
        int row = 0;
        for (int j = 0; j < model.variableCount(); j++) {
            if (basis.variables().get(j) == BasisStatus.BASIC) {
                while (basis.constraints().get(row) == BasisStatus.BASIC) {
                    row++;
                }
                out.fields(
                        basis.constraints().get(row) == BasisStatus.UPPER ? "XU" : "XL",
                        columns.name(j),
                        rows.name(row));
                row++;
            } else if (basis.variables().get(j) == BasisStatus.UPPER) {
                // The standard ignores the second name, but Clp skips a line that has none.
                out.fields("UL", columns.name(j), "_unused_");
            }
        }
        out.heading("ENDATA");
    }

    private static void checkFits(Basis basis, Model model) {
        int basic = Collections.frequency(basis.variables(), BasisStatus.BASIC)
                + Collections.frequency(basis.constraints(), BasisStatus.BASIC);
        if (basis.variables().size() != model.variableCount()
                || basis.constraints().size() != model.constraintCount()
                || basic != model.constraintCount()) {
            throw new IllegalArgumentException("a basis of "
                    + basis.constraints().size() + " rows and "
                    + basis.variables().size() + " columns, " + basic + " of them basic, does not fit " + model);
        }
    }

    /** Reads a basis that names the model's rows and columns as the model does, or as {@link #write} does. */
    public static Basis read(InputStream in, Model model, ReadSettings settings, Warnings warnings) throws IOException {
        var columns = new Side("column", Renamer.variableNames(model), BasisStatus.LOWER);
        var rows = new Side("row", Renamer.constraintNames(model), BasisStatus.BASIC);
        columns.alias(Renamer.ofColumns(model, NameRule.FREE_MPS, renamed -> {}));
        rows.alias(Renamer.ofRows(model, NameRule.FREE_MPS, renamed -> {}));
        try (var line = new LineReader(in, settings, warnings)) {
            readLines(line, columns, rows);
        }
        return new Basis(
                columns.onFiniteBounds(model.variableLowerBounds(), model.variableUpperBounds()),
                rows.onFiniteBounds(model.constraintLowerBounds(), model.constraintUpperBounds()));
    }

    private static void readLines(LineReader line, Side columns, Side rows) throws IOException {
        var card = new MpsCard(line);
        while (line.next()) {
            card.split();
            String type = line.bytes[line.start] == '*' ? "*" : card.keyword(0);
            switch (type) {
                case "*", "NAME" -> {}
                case "ENDATA" -> {
                    return;
                }
                case "XU", "XL" -> {
                    card.arrange(MpsCard.Shape.BASIS, columns.names);
                    columns.set(line, card, 1, BasisStatus.BASIC);
                    rows.set(line, card, 2, type.equals("XU") ? BasisStatus.UPPER : BasisStatus.LOWER);
                }
                case "UL", "LL" -> {
                    card.arrange(MpsCard.Shape.BASIS, columns.names);
                    columns.set(line, card, 1, type.equals("UL") ? BasisStatus.UPPER : BasisStatus.LOWER);
                }
                default -> throw line.refusal("expected XU, XL, UL or LL in a basis file, but found " + card.quote(0));
            }
        }
        throw line.refusal(line.number() == 0 ? "the file is empty" : "the file ends without ENDATA");
    }

    /** The rows or the columns of a basis that is being read. */
    private static final class Side {
        final NameTable names = new NameTable();

        private final String noun;
        private final BasisStatus[] statuses;
        private final int[] indexOfName;
        private final BitSet given = new BitSet();

        Side(String noun, List<String> originals, BasisStatus initial) {
            this.noun = noun;
            this.statuses = new BasisStatus[originals.size()];
            this.indexOfName = new int[2 * originals.size()];
            Arrays.fill(statuses, initial);
            for (int i = 0; i < statuses.length; i++) {
                indexOfName[names.intern(originals.get(i))] = i;
            }
        }

        void alias(Renamer renamer) {
            for (int i = 0; i < statuses.length; i++) {
                indexOfName[names.intern(renamer.name(i))] = i;
            }
        }

        void set(LineReader line, MpsCard card, int field, BasisStatus status) throws Refusal {
            if (field >= card.count()) {
                throw line.refusal("the name of a " + noun + " is missing");
            }
            int name = card.find(field, names);
            if (name == NameTable.ABSENT) {
                throw line.refusal("the model has no " + noun + " named " + card.quote(field));
            }
            if (given.get(indexOfName[name])) {
                throw line.refusal("the " + noun + " " + card.quote(field) + " appears twice");
            }
            given.set(indexOfName[name]);
            statuses[indexOfName[name]] = status;
        }

        /** The format has no word for a free column, and writers differ on which side of a one-sided row they name. */
        List<BasisStatus> onFiniteBounds(double[] lower, double[] upper) {
            for (int i = 0; i < statuses.length; i++) {
                boolean hasLower = Double.isFinite(lower[i]);
                boolean hasUpper = Double.isFinite(upper[i]);
                if (statuses[i] != BasisStatus.BASIC && !(hasLower && hasUpper)) {
                    statuses[i] = hasLower ? BasisStatus.LOWER : hasUpper ? BasisStatus.UPPER : BasisStatus.ZERO;
                }
            }
            return Arrays.asList(statuses);
        }
    }
}
