package credal.formats.internal.shape;

import credal.formats.internal.label.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the lines that sum up the lines above them, in a table of one payoff a line. */
final class Subtotals {
  private Subtotals() {}

  /**
   * Returns the rows that lack a key or are named like a summary, and whose payoff is empty or is
   * the total, the mean, an extreme or the expectation of the group before.
   */
  static List<Line> in(Table table, Line key, Line payoffs, List<Line> probabilities) {
    // A pivot table gives its keys on few of its lines.
    boolean mostlyKeyed = 2 * key.estimates().count() > table.rows().size();
    List<Line> subtotals = new ArrayList<>();
    List<Line> data = new ArrayList<>();
    int groupStart = 0;
    Map<String, Boolean> summaryNames = new HashMap<>();
    String groupName = "";
    for (Line row : table.rows()) {
      boolean candidate =
          row.isOpen()
              && (key.isEmptyAt(row)
                  ? mostlyKeyed
                  : Double.isNaN(key.estimate(row))
                      && probabilities.stream()
                          .noneMatch(column -> column.estimate(row) < 1 - Line.ROUNDED_TOTAL)
                      && summaryNames.computeIfAbsent(
                          key.at(row).text(),
                          name ->
                              Summary.isCalculation(name)
                                  || Summary.namedBy(name).contains(Summary.TOTAL)));
      if (candidate
          && (sumsUp(row, data.subList(groupStart, data.size()), payoffs, probabilities)
              || (row.summaries().contains(Summary.TOTAL)
                  && sumsUp(row, data, payoffs, probabilities)))) {
        subtotals.add(row);
        continue;
      }
      if (!row.name().isEmpty() && !row.name().equals(groupName)) {
        groupName = row.name();
        groupStart = data.size();
      }
      data.add(row);
    }
    return subtotals;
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
