package credal.formats.internal.meaning;

import credal.formats.internal.shape.Line;
import credal.formats.internal.shape.ReadingLog;
import credal.formats.internal.shape.Table;
import credal.formats.internal.shape.TableShape;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.TableOptions;
import credal.json.JsonRecords;
import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.Doubles;
import credal.schemas.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads a grid as a problem: first its shape, then what each row and column means. A table is read
 * as its author meant, or refused with the cause and the cure.
 */
public final class TableReader {
  /** Gives some rows or columns their role, or refuses those whose role is in doubt. */
  private interface Rule {
    void apply(Roles roles) throws InvalidTableException;
  }

  private static final List<Rule> RULES =
      List.of(
          GrandTotals::leaveOut,
          AssessmentRows::claim,
          ProbabilityRows::claim,
          Products::leaveOut,
          RegretTable::leaveOut,
          UnlabelledWorking::leaveOut,
          TableReader::requireStateNames,
          WorkingLines::leaveOutColumns,
          WorkingLines::leaveOutRows,
          ProbabilityRows::leaveOutSources,
          PossibleProbabilities::refuse,
          ProbabilityRows::remarkOnGaps,
          roles -> requireOneUnit(roles, roles.states),
          roles -> requireOneUnit(roles, roles.options),
          roles -> requireDistinct(roles, roles.states, "state"),
          roles -> requireDistinct(roles, roles.options, "option"));

  private TableReader() {}

  /**
   * Returns the grid's problem, with no id.
   *
   * @param grid the cells
   * @param options what the user says about them
   * @param log takes what is found, and remarks on what was left out or may not be meant
   */
  public static DecisionProblem read(Grid grid, TableOptions options, ReadingLog log)
      throws InvalidTableException {
    try {
      return problem(TableShape.of(grid, options, log), options, log);
    } catch (InvalidTableException e) {
      throw ExportAdvice.addedTo(e, grid, options, log);
    }
  }

  private static DecisionProblem problem(Table table, TableOptions options, ReadingLog log)
      throws InvalidTableException {
    Roles roles = new Roles(table, new NumberReader(table, options.decimalMark(), log), log);
    for (Rule rule : RULES) {
      rule.apply(roles);
    }
    if (roles.options.isEmpty() || roles.states.isEmpty()) {
      throw roles.grid.fault(
          table.corner(),
          roles.options.isEmpty() ? "no option" : "no state",
          "a row or a column for each");
    }
    List<Option> payoffs = new ArrayList<>();
    double[][] gambles = roles.gambles(roles.options);
    for (int i = 0; i < gambles.length; i++) {
      payoffs.add(new Option(roles.options.get(i).name(), Doubles.of(gambles[i])));
    }
    Belief belief = ProbabilityRows.belief(roles);
    belief.setAssessments(AssessmentRows.read(roles));
    DecisionProblem problem = JsonRecords.withDefaults(DecisionProblem.class);
    problem.setStates(roles.states.stream().map(Line::name).toList());
    problem.setOptions(payoffs);
    problem.setBelief(belief);
    return problem;
  }

  private static void requireStateNames(Roles roles) throws InvalidTableException {
    for (Line state : roles.states) {
      if (state.name().isEmpty()) {
        Cell cell = state.filled().findFirst().orElse(state.heading().cell());
        throw roles
            .grid
            .fault(
                cell,
                cell.quoted() + " with no state named above it",
                "a name at "
                    + roles.grid.place(state.heading().cell())
                    + (roles.grid.isCommaSeparated()
                        ? ", or quotes round any number with a comma"
                        : ""))
            .offering(Cure.LEAVE_OUT, state.flagValue());
      }
    }
  }

  private static void requireDistinct(Roles roles, List<Line> lines, String kind)
      throws InvalidTableException {
    Set<String> names = new HashSet<>(2 * lines.size());
    for (Line line : lines) {
      if (line.name().isEmpty()) {
        throw roles.ask(line, "", "the " + kind + "'s name", Cure.LEAVE_OUT);
      }
      if (!names.add(line.name())) {
        throw roles.ask(line, " again", "a distinct name for each " + kind, Cure.LEAVE_OUT);
      }
    }
  }

  /** Units are not converted, so payoffs in $ and in $000 cannot be compared. */
  private static void requireOneUnit(Roles roles, List<Line> lines) throws InvalidTableException {
    String unit = "";
    for (Line line : lines) {
      String own = line.heading().unit();
      if (!own.isEmpty() && !unit.isEmpty() && !own.equalsIgnoreCase(unit)) {
        throw roles.fault(
            line, " in " + Cell.quote(own), "one unit for all payoffs, " + Cell.quote(unit));
      }
      unit = own.isEmpty() ? unit : own;
    }
  }
}
