package credal.formats.internal.meaning;

import credal.formats.internal.label.BoundLabel;
import credal.formats.internal.shape.Line;
import credal.formats.internal.shape.Table;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
  private final Consumer<String> remarks;

  Roles(Table table, NumberReader numbers, Consumer<String> remarks) {
    states = new ArrayList<>(table.columns());
    options = new ArrayList<>(table.rows());
    grid = table.grid();
    this.numbers = numbers;
    this.remarks = remarks;
  }

  /** Takes the rows that pass a test out of the options. */
  List<Line> takeOptions(Predicate<Line> test) {
    List<Line> taken = options.stream().filter(test).toList();
    options.removeAll(new HashSet<>(taken));
    return taken;
  }

  void remark(Line line, String text) {
    Cell heading = line.heading().cell();
    remarks.accept(grid.place(heading) + ": " + heading.quoted() + " " + text);
  }

  /** Refuses a line, with what else is to be said of its heading. */
  InvalidTableException fault(Line line, String about, String expected) {
    Cell heading = line.heading().cell();
    return grid.fault(heading, heading.quoted() + about, expected);
  }

  /** Reads a row's number in each state. */
  double[] gamble(Line row) throws InvalidTableException {
    double[] values = numbers.read(row, states);
    for (int state = 0; state < values.length; state++) {
      if (Double.isNaN(values[state])) {
        throw grid.fault(
            row.at(states.get(state)),
            "the payoff of "
                + row.heading().cell().quoted()
                + " in "
                + states.get(state).heading().cell().quoted()
                + (row.filled().findAny().isEmpty()
                    ? " (if this is a remark, start it with \"Note:\")"
                    : ""));
      }
    }
    return values;
  }
}
