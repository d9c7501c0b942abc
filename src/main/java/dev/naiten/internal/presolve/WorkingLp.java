package dev.naiten.internal.presolve;

import static dev.naiten.internal.presolve.LinkedMatrix.NONE;

import dev.naiten.internal.core.Candidate;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.runtime.Budget;
import dev.naiten.internal.core.runtime.Loops;
import java.util.Optional;

/**
 * The LP while it is being reduced. Rows and columns keep their original numbers.
 *
 * <p>Rules read the arrays but edit only through the methods, which keep the activities and the work lists in step.
 */
final class WorkingLp {
    private static final double ABSOLUTE_TOLERANCE = 1e-10;
    private static final double RELATIVE_TOLERANCE = 1e-11;

    /** Passing over an entry in a search costs much less than working on it. */
    static final int LINKS_PER_VISIT = 8;

    final LinkedMatrix matrix;
    final LinkedMatrix.Lines rows;
    final LinkedMatrix.Lines columns;
    final double[] cost;
    final double[] lower;
    final double[] upper;
    final double[] rowLower;
    final double[] rowUpper;
    final boolean[] rowRemoved;
    final boolean[] columnRemoved;
    final Activities activities;
    final WorkList changedRows;
    final WorkList changedColumns;
    final WorkLimit work;
    final Loops loops;
    final Postsolve postsolve = new Postsolve();

    /** The original Q, which no rule edits. {@link Presolved} moves its fixed columns into the costs. */
    final Optional<SparseMatrix> q;

    /** The largest term that has gone into each cost, and into each side: the scale of their rounding. */
    private final double[] costScale;

    private final double[] lowerScale;
    private final double[] upperScale;
    private final double[] rowNorm;
    private double constant;
    private int removed;
    private Optional<Candidate> certificate = Optional.empty();

    WorkingLp(Lp lp, Budget budget, Loops loops) {
        this.loops = loops;
        q = lp.q;
        matrix = new LinkedMatrix(lp.a);
        rows = matrix.rows;
        columns = matrix.columns;
        cost = lp.cost.clone();
        constant = lp.constant;
        lower = lp.lower.clone();
        upper = lp.upper.clone();
        rowLower = lp.rowLower.clone();
        rowUpper = lp.rowUpper.clone();
        rowRemoved = new boolean[lp.rows()];
        columnRemoved = new boolean[lp.columns()];
        costScale = new double[lp.columns()];
        lowerScale = new double[lp.rows()];
        upperScale = new double[lp.rows()];
        rowNorm = new double[lp.rows()];
        activities = new Activities(lp.rows());
        changedRows = new WorkList(lp.rows());
        changedColumns = new WorkList(lp.columns());
        work = new WorkLimit(lp, budget);
        for (int p = 0; p < lp.a.entries(); p++) {
            double size = Math.abs(lp.a.value[p]);
            if (size > rowNorm[lp.a.index[p]]) {
                rowNorm[lp.a.index[p]] = size;
            }
        }
        for (int i = 0; i < lp.rows(); i++) {
            changedRows.add(i);
        }
        for (int j = 0; j < lp.columns(); j++) {
            countIn(j);
        }
    }

    private void countIn(int column) {
        for (int e = columns.first(column); e != NONE; e = columns.next(e)) {
            activities.add(matrix.row(e), matrix.value(e), lower[column], upper[column]);
        }
        changedColumns.add(column);
        work.spend(1 + columns.length(column));
    }

    /** Returns how many rows and columns are left. */
    int size() {
        return rows.count() + columns.count() - removed;
    }

    double constant() {
        return constant;
    }

    /** Returns the largest violation of a row, among terms as large as {@code scale}, that proves nothing. */
    double tolerance(int row, double scale) {
        double unit = rowNorm[row] == 0 ? 1 : Math.min(1, rowNorm[row]);
        return ABSOLUTE_TOLERANCE * unit + RELATIVE_TOLERANCE * (scale + Math.min(lowerScale[row], upperScale[row]));
    }

    SavedBounds bounds(int column) {
        return new SavedBounds(lower[column], upper[column]);
    }

    /**
     * Tells whether Q has entries in a column. Its cost is then only a part of its gradient, so no rule may reason from
     * that cost, and none may substitute or merge the column. It may be fixed, and its bounds may change.
     */
    boolean isQuadratic(int column) {
        return q.isPresent() && q.get().length(column) > 0;
    }

    boolean isEquation(int row) {
        return rowLower[row] == rowUpper[row];
    }

    /** Returns the least that an entry adds to its row. */
    double leastTerm(int entry) {
        double a = matrix.value(entry);
        return a * (a > 0 ? lower : upper)[matrix.column(entry)];
    }

    double greatestTerm(int entry) {
        double a = matrix.value(entry);
        return a * (a > 0 ? upper : lower)[matrix.column(entry)];
    }

    /** Returns the side that an entry's row approaches as its column moves in a direction, 1 or -1. */
    double sideAhead(int entry, int direction) {
        return (direction * matrix.value(entry) > 0 ? rowUpper : rowLower)[matrix.row(entry)];
    }

    /** Returns the bound that a column approaches as it moves in a direction. */
    double boundAhead(int column, int direction) {
        return direction > 0 ? upper[column] : lower[column];
    }

    void setBounds(int column, double newLower, double newUpper) {
        redefineColumn(column, 1, newLower, newUpper);
    }

    void setSides(int row, double newLower, double newUpper) {
        rowLower[row] = newLower;
        rowUpper[row] = newUpper;
        changedRows.add(row);
    }

    /** Moves a term that lies between {@code least} and {@code greatest} out of a row and into its sides. */
    void moveToSides(int row, double least, double greatest) {
        lowerScale[row] = Math.max(lowerScale[row], finiteSize(greatest));
        upperScale[row] = Math.max(upperScale[row], finiteSize(least));
        double newLower = rowLower[row] - greatest;
        double newUpper = rowUpper[row] - least;
        setSides(row, Rounding.clean(newLower, lowerScale[row]), Rounding.clean(newUpper, upperScale[row]));
    }

    static double finiteSize(double value) {
        return Double.isInfinite(value) ? 0 : Math.abs(value);
    }

    void addToConstant(double term) {
        constant += term;
    }

    /** Adds a multiple of a row to the costs. */
    void addToCosts(Line row, double factor) {
        for (int k = 0; k < row.length(); k++) {
            int j = row.index[k];
            double term = factor * row.value[k];
            costScale[j] = Math.max(costScale[j], Math.abs(term));
            cost[j] = Rounding.clean(cost[j] + term, costScale[j]);
            changedColumns.add(j);
        }
        work.spend(row.length());
    }

    /** Adds a multiple of one row's entries to another row. */
    void addToRow(int row, Line entries, double factor) {
        for (int k = 0; k < entries.length(); k++) {
            addToEntry(row, entries.index[k], factor * entries.value[k]);
        }
        changedRows.add(row);
    }

    private void addToEntry(int row, int column, double term) {
        work.spend(1 + Math.min(rows.length(row), columns.length(column)) / LINKS_PER_VISIT);
        int entry = matrix.find(row, column);
        double sum = term;
        if (entry != NONE) {
            sum = Rounding.sum(matrix.value(entry), term);
            removeEntry(entry);
        }
        if (sum != 0) {
            matrix.insert(row, column, sum);
            activities.add(row, sum, lower[column], upper[column]);
        }
        changedColumns.add(column);
    }

    /** Lets a column stand for a new variable with the given bounds, whose entries and cost are divided by a number. */
    void redefineColumn(int column, double divisor, double newLower, double newUpper) {
        for (int e = columns.first(column); e != NONE; e = columns.next(e)) {
            activities.remove(matrix.row(e), matrix.value(e), lower[column], upper[column]);
            changedRows.add(matrix.row(e));
            matrix.set(e, matrix.value(e) / divisor);
        }
        cost[column] /= divisor;
        costScale[column] /= Math.abs(divisor);
        lower[column] = newLower;
        upper[column] = newUpper;
        countIn(column);
    }

    /** Removes a row. Its dual is zero unless an undo sets it. */
    void removeRow(int row) {
        work.spend(rows.length(row));
        for (int e = rows.first(row); e != NONE; e = rows.first(row)) {
            changedColumns.add(matrix.column(e));
            matrix.remove(e);
        }
        rowRemoved[row] = true;
        removed++;
    }

    /** Removes a column and leaves the sides as they are. */
    void removeColumn(int column) {
        work.spend(columns.length(column));
        for (int e = columns.first(column); e != NONE; e = columns.first(column)) {
            changedRows.add(matrix.row(e));
            removeEntry(e);
        }
        columnRemoved[column] = true;
        removed++;
    }

    private void removeEntry(int entry) {
        int column = matrix.column(entry);
        activities.remove(matrix.row(entry), matrix.value(entry), lower[column], upper[column]);
        matrix.remove(entry);
    }

    /** Returns the ray of the original LP that ends presolve, once a rule has found one. */
    Optional<Candidate> certificate() {
        return certificate;
    }

    /** Ends presolve with a Farkas ray of the present LP, given by its nonzeros and a sign for them all. */
    void foundFarkasRay(Line multipliers, int sign) {
        var duals = new Undo.Duals(new double[rows.count()], new double[columns.count()], true);
        for (int k = 0; k < multipliers.length(); k++) {
            duals.raise(multipliers.index[k], rows.copy(multipliers.index[k]), sign * multipliers.value[k]);
        }
        certificate = Optional.of(new Candidate.FarkasRay(postsolve.restore(duals)));
    }

    /** Ends presolve with a primal ray of the present LP along one column. */
    void foundPrimalRay(int column, int direction) {
        var values = new Undo.Primals(new double[columns.count()], true);
        values.x[column] = direction;
        certificate = Optional.of(new Candidate.PrimalRay(postsolve.restore(values)));
    }
}
