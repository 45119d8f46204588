package credal.formats.table;

import credal.formats.internal.text.NamedValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a user says about tables, to settle what their cells leave open. */
public final class TableOptions {
  /** The names that {@link #parse} reads, which are those of the flags. */
  public static final List<String> NAMES = List.of("decimal-mark");

  /** Leaves everything to the cells. */
  public static final TableOptions NONE = parse(Map.of());

  private final Optional<DecimalSeparator> decimalMark;

  private TableOptions(NamedValues given) {
    decimalMark = given.choice("decimal-mark", DecimalSeparator.class);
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
}
