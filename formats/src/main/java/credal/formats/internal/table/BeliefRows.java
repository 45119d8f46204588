package credal.formats.internal.table;

import credal.json.JsonRecords;
import credal.schemas.Belief;
import credal.schemas.Doubles;
import credal.schemas.ProbabilityBounds;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Gathers a table's rows of probabilities into a belief. An empty cell is no bound. */
final class BeliefRows {
  private final Grid sheet;
  private final List<Cell> states;
  private final Set<BeliefLabel> seen = EnumSet.noneOf(BeliefLabel.class);
  private final double[] lower;
  private final double[] upper;
  private boolean precise;

  BeliefRows(Grid sheet, List<Cell> states) {
    this.sheet = sheet;
    this.states = states;
    lower = new double[states.size()];
    upper = new double[states.size()];
    Arrays.fill(upper, 1);
  }

  /** Takes a row's numbers, with NaN for an empty cell. */
  void add(BeliefLabel label, Row row, double[] values) throws InvalidTableException {
    if (!seen.add(label)) {
      throw sheet.fault(row, row.first().column(), row.first().quoted() + " again", "it only once");
    }
    for (int state = 0; state < values.length; state++) {
      if (!Double.isNaN(values[state])) {
        narrow(label, row, state, values[state]);
      }
    }
    precise |= label == BeliefLabel.PRECISE && Arrays.stream(values).noneMatch(Double::isNaN);
  }

  Belief toBelief() {
    Belief belief = JsonRecords.withDefaults(Belief.class);
    if (precise) {
      // Unlike equal bounds, a distribution may miss 1 by a spreadsheet's rounding.
      belief.setDistributions(List.of(Doubles.of(lower)));
    } else if (!seen.isEmpty()) {
      belief.setIntervals(new ProbabilityBounds(Doubles.of(lower), Doubles.of(upper)));
    }
    return belief;
  }

  private void narrow(BeliefLabel label, Row row, int state, double value)
      throws InvalidTableException {
    if (value < 0 || value > 1) {
      throw fault(row, state, "a probability from 0 to 1, or a percentage with its % sign");
    }
    if (label != BeliefLabel.UPPER && value > upper[state]) {
      throw fault(row, state, "at most " + upper[state] + ", the state's upper probability");
    }
    if (label != BeliefLabel.LOWER && value < lower[state]) {
      throw fault(row, state, "at least " + lower[state] + ", the state's lower probability");
    }
    if (label != BeliefLabel.UPPER) {
      lower[state] = Math.max(lower[state], value);
    }
    if (label != BeliefLabel.LOWER) {
      upper[state] = Math.min(upper[state], value);
    }
  }

  private InvalidTableException fault(Row row, int state, String expected) {
    int column = states.get(state).column();
    String found = row.rightOf(column - 1).get(0).quoted() + " for " + states.get(state).quoted();
    return sheet.fault(row, column, found, expected);
  }
}
