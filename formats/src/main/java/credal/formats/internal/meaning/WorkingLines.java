package credal.formats.internal.meaning;

import credal.formats.internal.label.Summary;
import credal.formats.internal.shape.Line;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out a row or column named like Total, Min or EMV whose numbers are just that. With any
 * other numbers it is an option or a state.
 */
final class WorkingLines {
  private final Roles roles;

  /** The states or the options, from which working lines are taken out. */
  private final List<Line> lines;

  private final List<Line> crossing;
  private final boolean columns;

  private WorkingLines(Roles roles, List<Line> lines, List<Line> crossing, boolean columns) {
    this.roles = roles;
    this.lines = lines;
    this.crossing = crossing;
    this.columns = columns;
  }

  static void leaveOutColumns(Roles roles) throws InvalidTableException {
    List<Line> plain = roles.options.stream().filter(row -> !isNamed(row)).toList();
    new WorkingLines(roles, roles.states, plain.isEmpty() ? roles.options : plain, true).leaveOut();
  }

  static void leaveOutRows(Roles roles) throws InvalidTableException {
    new WorkingLines(roles, roles.options, roles.states, false).leaveOut();
  }

  /** Returns the lines whose names suggest no working. */
  static List<Line> plain(List<Line> lines) {
    return lines.stream().filter(line -> !line.name().isEmpty() && !isNamed(line)).toList();
  }

  static boolean isNamed(Line line) {
    return line.isOpen() && !line.summaries().isEmpty();
  }

  private void leaveOut() throws InvalidTableException {
    Set<Line> working = new LinkedHashSet<>(lines.stream().filter(WorkingLines::isNamed).toList());
    if (working.size() > SummaryCheck.MOST_LINES) {
      throw roles.fault(
          working.iterator().next(),
          " among " + working.size() + " names like it",
          "at most " + SummaryCheck.MOST_LINES + " working rows or columns");
    }
    if (columns) {
      working.removeIf(this::hasOwnProbability);
    }
    // A state called "Average" counts towards the "Total", so each that fails changes the sums.
    for (boolean changed = !working.isEmpty(); changed; ) {
      SummaryCheck check =
          new SummaryCheck(
              roles,
              lines.stream().filter(line -> !working.contains(line)).toList(),
              crossing,
              columns);
      Line real = firstReal(working, check);
      changed = real != null;
      working.remove(real);
    }
    roles.leaveOut(lines, working, "is worked out from the payoffs");
    for (Line line : lines) {
      if (isNamed(line)
          && (line.summaries().contains(Summary.TOTAL) || Summary.isCalculation(line.name()))) {
        roles.remark(
            line,
            "counts as one more "
                + (columns ? "state" : "option")
                + ", since its numbers do not follow from the others; --leave-out drops it");
      }
    }
  }

  private @Nullable Line firstReal(Set<Line> working, SummaryCheck check)
      throws InvalidTableException {
    Line doubtful = null;
    for (Line line : working) {
      SummaryCheck.Fit fit = check.fit(line);
      if (fit == SummaryCheck.Fit.EXACT
          || (columns && Summary.isCalculation(line.name()) && check.leavesNoProbability(line))) {
        continue;
      }
      boolean nearly = fit == SummaryCheck.Fit.NEAR && followsThePayoffs(line);
      if (!nearly && !isUnexplained(line, check)) {
        return line;
      }
      doubtful = doubtful == null ? line : doubtful;
    }
    if (doubtful != null) {
      throw roles.ask(
          doubtful,
          ", whose numbers may be worked out from the others or be payoffs of their own",
          "--leave-out or --payoffs with this heading, to say which",
          Cure.LEAVE_OUT,
          Cure.PAYOFFS);
    }
    return null;
  }

  /** As a state, it would take whatever probability the bounds or their rounding leave over. */
  private boolean isUnexplained(Line line, SummaryCheck check) {
    return columns
        && (line.summaries().contains(Summary.OTHER)
            || (Summary.isCalculation(line.name())
                && !roles.probabilities.isEmpty()
                && !hasProbability(line))
            || check.leavesOnlyRounding(line));
  }

  private boolean hasProbability(Line column) {
    return roles.probabilities.stream().anyMatch(row -> !row.at(column).isEmpty());
  }

  /** "Average" between "Poor" and "Good" is a state, though its payoffs may lie halfway. */
  private boolean followsThePayoffs(Line line) {
    return lines.stream().skip(lines.indexOf(line)).allMatch(WorkingLines::isNamed);
  }

  /** A formula may have been copied down over the rows of probabilities too. */
  private boolean hasOwnProbability(Line column) {
    if (!hasProbability(column)) {
      return false;
    }
    List<Line> plain = lines.stream().filter(line -> !isNamed(line)).toList();
    return !column.summaries().contains(Summary.TOTAL)
        && !roles.probabilities.stream()
            .allMatch(row -> row.at(column).isEmpty() || isCopiedDown(row, column, plain));
  }

  private boolean isCopiedDown(Line row, Line column, List<Line> plain) {
    if (row.isUnscaled()) {
      return Summary.isCalculation(column.name());
    }
    double found = row.estimate(column);
    if (SummaryCheck.isWhole(row, plain)) {
      return found > Line.ROUNDED_TOTAL;
    }
    double[] values = plain.stream().mapToDouble(state -> row.at(state).estimate()).toArray();
    return values.length > 1
        && followsThePayoffs(column)
        && !SummaryCheck.isWhole(row, lines)
        && column.summaries().stream()
            .anyMatch(summary -> Math.abs(summary.of(values, values) - found) <= 0.03 * found);
  }
}
