package credal.formats.internal.meaning;

import credal.formats.internal.label.Labels;
import credal.formats.internal.label.Summary;
import credal.formats.internal.shape.Line;
import credal.formats.internal.shape.Worked;
import credal.formats.internal.sheet.InvalidTableException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Leaves out the last rows or columns if their numbers alone show that they are worked out from the
 * rest: under no name, or under one that we do not know. The less the name says, the less chance
 * may explain the numbers.
 */
final class UnlabelledWorking {
  private static final int MOST_LINES = 8;

  /** Each guess takes a pass over the table, and larger ones are not made by hand. */
  private static final int MOST_CELLS = 20_000;

  private static final List<Summary> SUMS =
      List.of(Summary.TOTAL, Summary.EXPECTATION, Summary.AVERAGE);
  private static final List<Summary> EXTREMES = List.of(Summary.LEAST, Summary.GREATEST);

  private final Roles roles;
  private final List<Line> lines;
  private final List<Line> crossing;
  private final boolean states;

  private UnlabelledWorking(Roles roles, List<Line> lines, List<Line> crossing, boolean states) {
    this.roles = roles;
    this.lines = lines;
    this.crossing = crossing;
    this.states = states;
  }

  static void leaveOut(Roles roles) throws InvalidTableException {
    if ((long) roles.options.size() * roles.states.size() <= MOST_CELLS) {
      new UnlabelledWorking(roles, roles.states, WorkingLines.plain(roles.options), true)
          .leaveOut();
      new UnlabelledWorking(roles, roles.options, WorkingLines.plain(roles.states), false)
          .leaveOut();
    }
  }

  private void leaveOut() throws InvalidTableException {
    for (int first = Math.max(2, lines.size() - MOST_LINES); first < lines.size(); first++) {
      List<Line> parts = List.copyOf(lines.subList(0, first));
      List<Line> rest =
          lines.stream().skip(first).filter(line -> !WorkingLines.isNamed(line)).toList();
      if (!rest.isEmpty() && rest.stream().allMatch(line -> mayBeWorking(line, parts))) {
        SummaryCheck check = new SummaryCheck(roles, parts, crossing, states);
        if (rest.stream().allMatch(line -> isWorking(line, parts, check))) {
          roles.leaveOut(lines, rest, "is worked out from the payoffs");
          return;
        }
      }
    }
  }

  /** If payoffs grow with demand, those at "Demand 30" are those at 10 and at 20 added up. */
  private boolean mayBeWorking(Line line, List<Line> parts) {
    String name = line.name();
    if (!line.isOpen() || crossing.isEmpty()) {
      return false;
    }
    if (states
        && roles.probabilities.stream()
            .anyMatch(row -> !row.isEmptyAt(line) && !isTotal(row, line, parts))) {
      return false;
    }
    String start = Labels.words(name).split(" ", 2)[0];
    return name.isEmpty()
        || (name.chars().noneMatch(Character::isDigit)
            && !(states && Labels.isLikeStateName(name))
            && parts.stream()
                .noneMatch(part -> Labels.words(part.name()).split(" ", 2)[0].equals(start)));
  }

  private static boolean isTotal(Line row, Line line, List<Line> parts) {
    return SummaryCheck.isWhole(row, parts)
        && Worked.shows(line, row, parts.stream().mapToDouble(row::estimate).sum());
  }

  private boolean isWorking(Line line, List<Line> parts, SummaryCheck check) {
    if (line.name().isEmpty()) {
      return SUMS.stream().anyMatch(sum -> check.isExactly(line, sum))
          || (states
              && crossing.stream().allMatch(line::isEmptyAt)
              && line.filled().findAny().isPresent());
    }
    long telling =
        crossing.stream()
            .mapToDouble(line::estimate)
            .filter(value -> Math.abs(value) > 1 || value != Math.rint(value))
            .distinct()
            .count();
    if (states
        && !roles.probabilities.isEmpty()
        && roles.probabilities.stream().allMatch(row -> SummaryCheck.isWhole(row, parts))) {
      // As a state it would have no probability.
      return telling > 1
          && (Stream.concat(SUMS.stream(), EXTREMES.stream())
                  .anyMatch(summary -> check.isExactly(line, summary))
              || isRegret(line, check));
    }
    if (telling < 2 || crossing.stream().anyMatch(line::isEmptyAt)) {
      return false;
    }
    // An option may well be two others together, or an even mix of the others.
    boolean strong = parts.size() > 2 || (states && telling > 2);
    return (strong && (check.isExactly(line, Summary.TOTAL) || isRegret(line, check)))
        || (states && parts.size() > 2 && telling > 2 && isMean(line, parts, check));
  }

  private boolean isRegret(Line line, SummaryCheck check) {
    return crossing.stream().noneMatch(line::isEmptyAt) && check.isRegret(line);
  }

  /** Payoffs that differ little between the states are all near their mean. */
  private boolean isMean(Line line, List<Line> parts, SummaryCheck check) {
    return check.isExactly(line, Summary.AVERAGE)
        && crossing.stream()
            .allMatch(
                across ->
                    Summary.RANGE.of(
                            parts.stream().mapToDouble(across::estimate).toArray(), new double[0])
                        > 20 * Worked.rounding(line.at(across)));
  }
}
