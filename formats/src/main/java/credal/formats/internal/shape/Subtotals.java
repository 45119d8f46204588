package credal.formats.internal.shape;

import credal.formats.internal.label.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the lines that sum up the lines above them, in a table of one payoff a line. */
final class Subtotals {
  private static final int LONGEST_GROUP = 1000;

  private Subtotals() {}

  /**
   * Returns the rows that lack a key or a name, or are named like a summary, and whose payoff is
   * empty or is the total, the mean, an extreme or the expectation of the lines since the last such
   * row.
   */
  static List<Line> in(Table table, Line key, Line payoffs, List<Line> probabilities) {
    // A pivot table gives its keys or its names on few of its lines.
    List<Line> rows = table.rows();
    boolean mostlyKeyed = 2 * key.estimates().count() > rows.size();
    boolean mostlyNamed =
        2 * rows.stream().filter(row -> !row.name().isEmpty()).count() > rows.size();
    Map<String, Boolean> summaryKeys = new HashMap<>();
    List<Line> subtotals = new ArrayList<>();
    List<Line> data = new ArrayList<>();
    int groupStart = 0;
    for (Line row : rows) {
      boolean candidate =
          (mostlyNamed && row.name().isEmpty())
              || (key.isEmptyAt(row)
                  ? mostlyKeyed
                  : summaryKeys.computeIfAbsent(key.at(row).text(), Subtotals::namesSum));
      boolean isState =
          probabilities.stream().anyMatch(column -> column.estimate(row) < 1 - Line.ROUNDED_TOTAL);
      List<Line> group =
          data.subList(Math.max(groupStart, data.size() - LONGEST_GROUP), data.size());
      if (candidate
          && !isState
          && row.isOpen()
          && (sumsUp(row, group, payoffs, probabilities)
              || (row.equals(rows.get(rows.size() - 1))
                  && row.summaries().contains(Summary.TOTAL)
                  && sumsUp(row, data, payoffs, probabilities)))) {
        subtotals.add(row);
        groupStart = data.size();
      } else {
        data.add(row);
      }
    }
    return subtotals;
  }

  private static boolean namesSum(String name) {
    return Summary.isCalculation(name) || Summary.namedBy(name).contains(Summary.TOTAL);
  }

  private static boolean sumsUp(
      Line row, List<Line> group, Line payoffs, List<Line> probabilities) {
    if (group.size() < 2) {
      return false;
    }
    double[] values = group.stream().mapToDouble(payoffs::estimate).toArray();
    double[] weights =
        probabilities.isEmpty() ? values : Worked.shares(probabilities.get(0), group);
    return payoffs.isEmptyAt(row)
        || Stream.of(
                Summary.TOTAL,
                probabilities.isEmpty() ? Summary.AVERAGE : Summary.EXPECTATION,
                Summary.AVERAGE,
                Summary.LEAST,
                Summary.GREATEST)
            .anyMatch(summary -> Worked.shows(payoffs, row, summary.of(values, weights)));
  }
}
