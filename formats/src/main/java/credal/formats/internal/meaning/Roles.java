package credal.formats.internal.meaning;

import credal.formats.internal.label.BoundLabel;
import credal.formats.internal.shape.Line;
import credal.formats.internal.shape.ReadingLog;
import credal.formats.internal.shape.Table;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What each row and column of a table is. All start as options and states, and each rule moves
 * those that it knows to be something else.
 */
final class Roles {
  final List<Line> states;
  final List<Line> options;
  final List<Line> probabilities = new ArrayList<>();
  final List<Line> assessments = new ArrayList<>();
  final Map<BoundLabel, Line> bounds = new EnumMap<>(BoundLabel.class);
  final Grid grid;
  final NumberReader numbers;
  final ReadingLog log;

  Roles(Table table, NumberReader numbers, ReadingLog log) {
    states = new ArrayList<>(table.columns());
    options = new ArrayList<>(table.rows());
    grid = table.grid();
    this.numbers = numbers;
    this.log = log;
  }

  /** Takes the rows that pass a test out of the options. */
  List<Line> takeOptions(Predicate<Line> test) {
    List<Line> taken = options.stream().filter(test).toList();
    if (!taken.isEmpty()) {
      options.removeAll(new HashSet<>(taken));
    }
    return taken;
  }

  void remark(Line line, String text) {
    log.remark(line.heading().cell(), text);
  }

  /** Takes some lines out of the options or the states, with a remark on each. */
  void leaveOut(List<Line> lines, Collection<Line> unwanted, String reason) {
    unwanted.forEach(line -> log.leaveOut(line, reason));
    if (!unwanted.isEmpty()) {
      lines.removeAll(new HashSet<>(unwanted));
    }
  }

  /** Refuses a line, and offers flags that would each settle its role. */
  InvalidTableException ask(Line line, String about, String expected, Cure... cures) {
    InvalidTableException question = fault(line, about, expected);
    for (Cure cure : cures) {
      question = question.offering(cure, line.flagValue());
    }
    return question;
  }

  /** Refuses a line, with what else is to be said of its heading. */
  InvalidTableException fault(Line line, String about, String expected) {
    Cell heading = line.heading().cell();
    return grid.fault(heading, heading.quoted() + about, expected);
  }

  /** Reads each row's number in each state, in the order in which the file has them. */
  double[][] gambles(List<Line> rows) throws InvalidTableException {
    double[][] values = new double[rows.size()][states.size()];
    if (!rows.isEmpty() && rows.get(0).isColumnOfFile()) {
      for (int state = 0; state < states.size(); state++) {
        readState(states.get(state), rows, values, state);
      }
    } else {
      for (int row = 0; row < values.length; row++) {
        readRow(rows.get(row), values[row]);
      }
    }
    return values;
  }

  private void readState(Line state, List<Line> rows, double[][] values, int index)
      throws InvalidTableException {
    for (int row = 0; row < values.length; row++) {
      values[row][index] = payoff(rows.get(row), state);
    }
  }

  private void readRow(Line row, double[] values) throws InvalidTableException {
    for (int state = 0; state < values.length; state++) {
      values[state] = payoff(row, states.get(state));
    }
  }

  private double payoff(Line row, Line state) throws InvalidTableException {
    double value = numbers.read(row, state);
    if (Double.isNaN(value)) {
      throw missingPayoff(row, state);
    }
    return value;
  }

  private InvalidTableException missingPayoff(Line row, Line state) {
    boolean blank = row.filled().findAny().isEmpty();
    InvalidTableException fault =
        grid.fault(
            row.at(state),
            "the payoff of "
                + row.heading().cell().quoted()
                + " in "
                + state.heading().cell().quoted()
                + (blank ? " (if this is a remark, start it with \"Note:\")" : ""));
    return blank ? fault.offering(Cure.LEAVE_OUT, row.flagValue()) : fault;
  }
}
