package credal.formats.internal.table;

import credal.formats.table.TableOptions;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.Doubles;
import credal.schemas.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a sheet as a problem: a header of states, a row an option, and rows of probabilities. */
public final class TableReader {
  private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand )?totals?|sum");

  private final Grid sheet;
  private final Header header;
  private final List<Cell> states;
  private final List<Row> body;
  private final NumberReader numbers;
  private final Consumer<String> notes;
  private final Map<Integer, Integer> stateOfColumn = new HashMap<>();

  private TableReader(Grid sheet, TableOptions options, Consumer<String> notes)
      throws InvalidTableException {
    this.sheet = sheet;
    this.notes = notes;
    header = Header.find(sheet);
    states = header.states();
    body = sheet.rows().subList(header.index() + 1, sheet.rows().size());
    numbers =
        new NumberReader(sheet, body, header.labelColumn(), options.decimalMark().orElse(null));
    states.forEach(state -> stateOfColumn.put(state.column(), stateOfColumn.size()));
  }

  /**
   * Returns the sheet's problem, with no id.
   *
   * @param sheet the cells
   * @param options what the user says about it
   * @param notes takes remarks on what is allowed but may not be meant
   */
  public static DecisionProblem read(Grid sheet, TableOptions options, Consumer<String> notes)
      throws InvalidTableException {
    return new TableReader(sheet, options, notes).problem();
  }

  private DecisionProblem problem() throws InvalidTableException {
    requireNoBeliefInTitle();
    requireNames();
    Set<String> stateNames = new HashSet<>();
    for (Cell state : states) {
      requireNew(stateNames, header.row(), state, "state");
    }
    BeliefRows belief = new BeliefRows(sheet, states);
    List<Option> options = new ArrayList<>();
    Set<String> optionNames = new HashSet<>();
    for (Row row : body) {
      Cell label = label(row);
      double[] values = values(row);
      Optional<BeliefLabel> part = BeliefLabel.of(label.text());
      if (part.isPresent()) {
        belief.add(part.get(), row, values);
      } else {
        requireOption(row, values);
        requireNoTotal(row, values, options);
        requireNew(optionNames, row, label, "option");
        options.add(new Option(label.text(), Doubles.of(values)));
      }
    }
    if (options.isEmpty()) {
      throw sheet.fault(header.row(), header.labelColumn(), "no option below", "a row for each");
    }
    DecisionProblem problem = JsonRecords.withDefaults(DecisionProblem.class);
    problem.setStates(states.stream().map(Cell::text).toList());
    problem.setOptions(options);
    problem.setBelief(belief.toBelief());
    return problem;
  }

  private void requireNoBeliefInTitle() throws InvalidTableException {
    for (Row row : sheet.rows().subList(0, header.index() + 1)) {
      if (row.isLabelledNumbers() && BeliefLabel.of(row.first().text()).isPresent()) {
        throw sheet.fault(
            row, row.first().column(), row.first().quoted(), "it below the names of the states");
      }
    }
  }

  /** Without a column of names, the first state's payoffs would pass for them. */
  private void requireNames() throws InvalidTableException {
    if (!header.hasUsualCorner()
        && !body.isEmpty()
        && body.stream().allMatch(row -> row.first().isNumeric())) {
      throw sheet.fault(
          body.get(0),
          header.labelColumn(),
          "only numbers in the first column",
          "the options' names (if these numbers are their names, head the column \"option\")");
    }
  }

  private void requireNoTotal(Row row, double[] values, List<Option> above)
      throws InvalidTableException {
    if (SUMMARY.matcher(row.first().text()).matches()) {
      double sum = above.stream().mapToDouble(option -> option.getUtilities().get(0)).sum();
      if (!above.isEmpty() && Math.abs(values[0] - sum) <= 0.01 * Math.abs(sum)) {
        throw sheet.fault(
            row, row.first().column(), "a row of totals", "only options and probabilities");
      }
    }
  }

  private void requireNew(Set<String> names, Row row, Cell name, String kind)
      throws InvalidTableException {
    if (!names.add(name.text())) {
      throw sheet.fault(
          row, name.column(), name.quoted() + " again", "a distinct name for each " + kind);
    }
    if (SUMMARY.matcher(name.text()).matches()) {
      notes.accept(
          sheet.place(row, name.column())
              + ": "
              + name.quoted()
              + " counts as one more "
              + kind
              + "; delete it if it only adds up the others");
    }
  }

  private Cell label(Row row) throws InvalidTableException {
    Cell first = row.first();
    if (first.column() < header.labelColumn()) {
      throw sheet.fault(row, first.column(), first.quoted(), "nothing left of the options' names");
    }
    if (first.column() > header.labelColumn()) {
      throw sheet.fault(row, header.labelColumn(), "an empty cell", "the option's name");
    }
    return first;
  }

  /** Returns a number a state, with NaN for an empty cell. */
  private double[] values(Row row) throws InvalidTableException {
    double[] values = new double[states.size()];
    Arrays.fill(values, Double.NaN);
    for (Cell cell : row.rightOf(header.labelColumn())) {
      Integer state = stateOfColumn.get(cell.column());
      if (state == null) {
        throw sheet.fault(
            row,
            cell.column(),
            cell.quoted() + " with no state named above it",
            "a name at "
                + sheet.place(header.row(), cell.column())
                + (sheet.isCommaSeparated() ? ", or quotes round any number with a comma" : ""));
      }
      values[state] = numbers.read(row, cell);
    }
    return values;
  }

  private void requireOption(Row row, double[] values) throws InvalidTableException {
    Cell label = row.first();
    boolean likeProbabilities =
        row.last().text().endsWith("%")
            || label.text().contains("%")
            || Arrays.stream(values).noneMatch(value -> value < 0 || value > 1);
    if (BeliefLabel.isMisspelt(label.text())
        || (likeProbabilities && BeliefLabel.isRelated(label.text()))) {
      throw sheet.fault(
          row,
          label.column(),
          label.quoted(),
          BeliefLabel.ALL + ", or for an option a name less like those");
    }
    for (int state = 0; state < values.length; state++) {
      if (Double.isNaN(values[state])) {
        throw sheet.fault(
            row,
            states.get(state).column(),
            "an empty cell",
            "the payoff of "
                + label.quoted()
                + " in "
                + states.get(state).quoted()
                + (row.cells().size() == 1 ? " (a remark can only go above the header)" : ""));
      }
    }
  }
}
