package credal.cli.bench;

import static credal.solver.Algorithm.AUTO;
import static credal.solver.Algorithm.INCREMENTAL;
import static credal.solver.Algorithm.SINGLE_LP;
import static credal.solver.Algorithm.SINGLE_LP_PRUNED;
import static credal.solver.Algorithm.SORTED;

import credal.solver.Algorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;

/** One method's time divided by another's, over some of the cells. */
record Comparison(Method above, Method below, String scope, Predicate<Shape> within) {
  static final List<String> HEADINGS =
      List.of(
          "Ratio of times",
          "Cells",
          "Geometric mean",
          "Least",
          "Most",
          "Clearly over 1",
          "Clearly under 1");

  /** A claim, and the comparisons that test it. */
  record Claim(String text, List<Comparison> comparisons) {}

  static List<Claim> claims() {
    Method first = Method.of(INCREMENTAL);
    Method second = Method.of(SORTED);
    List<Comparison> prefilters = new ArrayList<>();
    for (Algorithm algorithm : List.of(SINGLE_LP, SINGLE_LP_PRUNED, INCREMENTAL, SORTED)) {
      prefilters.add(everywhere(Method.of(algorithm), Method.of(algorithm).prefiltered()));
    }
    return List.of(
        new Claim(
            "The paper: Algorithm 2 beats Algorithm 1 everywhere, and most with one maximal option.",
            List.of(
                everywhere(first, second),
                new Comparison(first, second, ", one maximal", shape -> shape.maximal() == 1),
                new Comparison(first, second, ", several maximal", shape -> shape.maximal() > 1))),
        new Claim(
            "The paper: both beat Algorithms 3 and 4 by an order of magnitude, and 4 slightly beats 3.",
            List.of(
                everywhere(Method.of(SINGLE_LP), first),
                everywhere(Method.of(SINGLE_LP), second),
                everywhere(Method.of(SINGLE_LP_PRUNED), first),
                everywhere(Method.of(SINGLE_LP_PRUNED), second),
                everywhere(Method.of(SINGLE_LP), Method.of(SINGLE_LP_PRUNED)))),
        new Claim(
            "The paper: Algorithm 5 first helps 3 and 4, and does not help 1 and 2.", prefilters),
        new Claim(
            "Credal's aim: AUTO is no slower than any other algorithm in any cell.",
            Method.ALL.stream()
                .filter(
                    other ->
                        !other.equals(Method.INTERVALS_ALONE) && !other.equals(Method.of(AUTO)))
                .map(other -> everywhere(other, Method.of(AUTO)))
                .toList()));
  }

  /** Returns a value for each heading, or nothing if no cell ran both methods. */
  List<String> row(List<CaseTimings> all) {
    List<CaseTimings> cells =
        all.stream()
            .filter(
                cell ->
                    within.test(cell.shape())
                        && above.runsOn(cell.panel())
                        && below.runsOn(cell.panel()))
            .toList();
    if (cells.isEmpty()) {
      return List.of();
    }
    double[] ratios =
        cells.stream()
            .mapToDouble(cell -> cell.timing(above).mean() / cell.timing(below).mean())
            .toArray();
    return List.of(
        above + " / " + below + scope,
        String.valueOf(cells.size()),
        rounded(StatUtils.geometricMean(ratios)),
        rounded(StatUtils.min(ratios)),
        rounded(StatUtils.max(ratios)),
        clearWins(cells, below, above),
        clearWins(cells, above, below));
  }

  private static String clearWins(List<CaseTimings> cells, Method winner, Method loser) {
    return String.valueOf(
        cells.stream()
            .filter(cell -> cell.timing(winner).clearlyBelow(cell.timing(loser)))
            .count());
  }

  private static String rounded(double ratio) {
    return String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%.0f", ratio);
  }

  private static Comparison everywhere(Method above, Method below) {
    return new Comparison(above, below, "", shape -> true);
  }
}
