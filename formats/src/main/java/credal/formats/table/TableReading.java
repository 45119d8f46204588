package credal.formats.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a table was read, or how far the reading got before it was refused. Of a large table it holds
 * the first and last rows and columns, and some of those between that hold no payoffs.
 *
 * @param rowCount how many of the file's rows hold anything
 * @param columnCount how many of its columns do
 * @param rows the rows that are shown, from the top
 * @param columns the columns that are shown, from the left
 * @param cells for each of those rows, the start of its text in each of those columns
 * @param orientation which way the table runs, if that was settled
 * @param draws whether its states are simulation draws
 * @param answers the settings that would each settle a refusal
 */
public record TableReading(
    int rowCount,
    int columnCount,
    List<Part> rows,
    List<Part> columns,
    List<List<String>> cells,
    Optional<Orientation> orientation,
    boolean draws,
    List<Answer> answers) {

  /** What a row or column was taken for. */
  public enum Role {
    OPTION,
    STATE,
    /** Also weights, and bounds on probabilities. */
    PROBABILITIES,
    COUNTS,
    /** A quantity whose expectation is bounded, or its bounds. */
    ASSESSMENT,
    /** The header, or the names down the side. */
    NAMES,
    /** The lines and the payoffs of a table of one payoff a line. */
    PAYOFFS,
    LEFT_OUT,
    /** The table was refused before this was settled. */
    UNKNOWN
  }

  /**
   * A row or a column.
   *
   * @param place its name for {@link TableOptions}, such as {@code row:3} or {@code column:B}
   * @param role what it was taken for
   * @param why the reason, as a sentence
   */
  public record Part(String place, Role role, String why) {}

  /**
   * One way to settle a refusal.
   *
   * @param label what it says of the table
   * @param settings what to add to the settings of {@link TableOptions#parse}
   */
  public record Answer(String label, Map<String, List<String>> settings) {}
}
