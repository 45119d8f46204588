package credal.formats.table;

import credal.formats.internal.text.NamedValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a user says about tables, to settle what their cells leave open. A row or a column is named
 * by its heading, or by its place as in {@code row:3} or {@code column:B}.
 */
public final class TableOptions {
  /** The names that {@link #parse} reads, which are those of the flags. */
  public static final List<String> NAMES =
      List.of(
          "decimal-mark",
          "orientation",
          "probabilities",
          "payoffs",
          "leave-out",
          "option",
          "draws");

  /** Leaves everything to the cells. */
  public static final TableOptions NONE = parse(Map.of());

  private final Optional<DecimalSeparator> decimalMark;
  private final Optional<Orientation> orientation;
  private final List<String> probabilities;
  private final List<String> payoffs;
  private final List<String> leftOut;
  private final List<String> onlyOptions;
  private final Optional<Boolean> draws;

  private TableOptions(NamedValues given) {
    decimalMark = given.choice("decimal-mark", DecimalSeparator.class);
    orientation = given.choice("orientation", Orientation.class);
    probabilities = given.all("probabilities");
    payoffs = given.all("payoffs");
    leftOut = given.all("leave-out");
    onlyOptions = given.all("option");
    draws = given.flag("draws");
  }

  /**
   * Reads the settings among {@link #NAMES}, and ignores any other.
   *
   * @throws IllegalArgumentException if a value is not of its setting's kind
   */
  public static TableOptions parse(Map<String, List<String>> settings) {
    return new TableOptions(new NamedValues(settings));
  }

  /** Returns how to read 1,234 and 1.234. */
  public Optional<DecimalSeparator> decimalMark() {
    return decimalMark;
  }

  /** Returns which way the table runs. */
  public Optional<Orientation> orientation() {
    return orientation;
  }

  /** Returns the rows or columns that hold probabilities, whatever their headings. */
  public List<String> probabilities() {
    return probabilities;
  }

  /** Returns the rows or columns that are options or states, whatever their headings. */
  public List<String> payoffs() {
    return payoffs;
  }

  /** Returns the rows and columns that are no part of the problem. */
  public List<String> leftOut() {
    return leftOut;
  }

  /** Returns the only rows or columns that are options, or none if any may be. */
  public List<String> onlyOptions() {
    return onlyOptions;
  }

  /** Returns whether the states are equally likely simulation draws. */
  public Optional<Boolean> draws() {
    return draws;
  }
}
