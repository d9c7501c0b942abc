package dev.naiten.internal.format;

/** Picks out the few comments in which writers of LP files say something about the model. */
final class LpComments {
    private static final String ENCODING = "encoding=";
    private static final String GLPK_CONSTANT = "* constant term = ";

    /** How CPLEX, GLPK and Gurobi introduce the model's name. */
    private static final String[] NAME_PREFIXES = {"problem name:", "* problem:", "model "};

    /** Only this near the top is a comment taken for the name. */
    private static final int HEADER_LINES = 3;

    private final LineReader line;
    private final ReadSettings settings;
    private final Draft draft;
    private final Warnings warnings;

    LpComments(LineReader line, ReadSettings settings, Draft draft, Warnings warnings) {
        this.line = line;
        this.settings = settings;
        this.draft = draft;
        this.warnings = warnings;
    }

    /** Looks at a comment that fills its line, from just after the backslash. */
    void read(int from) throws Refusal {
        int at = line.skipBlanks(from);
        if (line.holds(at, GLPK_CONSTANT)) {
            warnings.report(
                    Warnings.Rule.MEANINGFUL_COMMENT,
                    line.number(),
                    "this constant term is only a comment, so the objective does not include it");
        }
        if (line.number() > HEADER_LINES || line.end - at > settings.nameLength()) {
            return;
        }
        if (line.holds(at, ENCODING)) {
            line.declareEncoding(line.text(at + ENCODING.length(), line.end));
        }
        for (String prefix : NAME_PREFIXES) {
            if (draft.name.isEmpty() && line.holds(at, prefix)) {
                String name = line.text(at + prefix.length(), line.end);
                boolean closed = prefix.charAt(0) == '*' && name.endsWith("*\\");
                draft.name = (closed ? name.substring(0, name.length() - 2) : name).strip();
            }
        }
    }
}
