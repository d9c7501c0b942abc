package dev.naiten.benchmarks.peers;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The plot of Dolan and Moré: for each solver, the share of models solved within a factor of the fastest time. */
public final class PerformanceProfile {
    private static final int LEFT = 60;
    private static final int RIGHT = 560;
    private static final int TOP = 20;
    private static final int BOTTOM = 340;
    private static final int DOUBLINGS = 7;
    private static final int PERCENT_STEP = 20;
    private static final int LEGEND_STEP = 22;

    private final Map<Contender, List<Entry>> results;
    private final double shift;

    public PerformanceProfile(Map<Contender, List<Entry>> results, double shift) {
        this.results = results;
        this.shift = shift;
    }

    /** Returns a solver's time over the fastest for each model, in ascending order; infinite where it failed. */
    double[] ratios(Contender solver) {
        List<Entry> entries = results.get(solver);
        return IntStream.range(0, entries.size())
                .mapToDouble(i -> entries.get(i).right()
                        ? entries.get(i).shiftedSeconds(shift) / fastest(i)
                        : Double.POSITIVE_INFINITY)
                .sorted()
                .toArray();
    }

    private double fastest(int model) {
        return results.values().stream()
                .mapToDouble(entries -> entries.get(model).shiftedSeconds(shift))
                .min()
                .orElseThrow();
    }

    public String toSvg() {
        var svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 395" font-family="sans-serif" font-size="13">
                <title>Performance profile</title>
                <rect width="720" height="395" fill="white"/>
                """);
        drawAxes(svg);
        int row = 0;
        for (Contender solver : results.keySet()) {
            int y = TOP + LEGEND_STEP * row++;
            String colour = colour(solver);
            path(svg, steps(ratios(solver)), colour, 2);
            path(svg, String.format(Locale.ROOT, "M%d %dh24", RIGHT + 16, y), colour, 2);
            label(svg, RIGHT + 46, y + 4, "start", solver.toString());
        }
        return svg.append("</svg>\n").toString();
    }

    /** Okabe and Ito's colours, which people with colour blindness can tell apart, with grey for their faint yellow. */
    private static String colour(Contender solver) {
        return switch (solver) {
            case NAITEN -> "#d55e00";
            case HIGHS_IPX -> "#0072b2";
            case HIGHS_HIPO -> "#56b4e9";
            case HIGHS_SIMPLEX -> "#009e73";
            case CLP_BARRIER -> "#cc79a7";
            case CLP_DUAL -> "#e69f00";
            case CLARABEL -> "#999999";
            case OJALGO -> "#000000";
        };
    }

    private static void drawAxes(StringBuilder svg) {
        for (int factor = 1; factor <= 1 << DOUBLINGS; factor *= 2) {
            path(svg, String.format(Locale.ROOT, "M%.1f %dV%d", x(factor), TOP, BOTTOM), "#ddd", 1);
            label(svg, x(factor), BOTTOM + 18, "middle", String.valueOf(factor));
        }
        for (int percent = 0; percent <= 100; percent += PERCENT_STEP) {
            path(svg, String.format(Locale.ROOT, "M%d %.1fH%d", LEFT, y(percent / 100.0), RIGHT), "#ddd", 1);
            label(svg, LEFT - 6, y(percent / 100.0) + 4, "end", percent + "%");
        }
        label(
                svg,
                (LEFT + RIGHT) / 2.0,
                BOTTOM + 42,
                "middle",
                "Models solved within this factor of the fastest solver's time");
    }

    private static String steps(double[] ratios) {
        var path = new StringBuilder(String.format(Locale.ROOT, "M%d %d", LEFT, BOTTOM));
        for (int k = 0; k < ratios.length && ratios[k] <= 1 << DOUBLINGS; k++) {
            path.append(String.format(Locale.ROOT, "H%.1fV%.1f", x(ratios[k]), y((k + 1.0) / ratios.length)));
        }
        return path.append('H').append(RIGHT).toString();
    }

    private static double x(double ratio) {
        return LEFT + (RIGHT - LEFT) * Math.log(ratio) / Math.log(1 << DOUBLINGS);
    }

    private static double y(double share) {
        return BOTTOM - (BOTTOM - TOP) * share;
    }

    private static void path(StringBuilder svg, String data, String colour, int width) {
        svg.append(String.format(
                Locale.ROOT,
                "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"/>\n",
                data,
                colour,
                width));
    }

    private static void label(StringBuilder svg, double x, double y, String anchor, String text) {
        svg.append(String.format(
                Locale.ROOT, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, text));
    }
}
