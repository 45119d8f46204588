package credal.formats.table;

/** Which way a table runs. */
public enum Orientation {
  /** Each option has a row, and the states run across the top. */
  OPTIONS_IN_ROWS,
  /** Each option has a column, and the states run down the side. */
  OPTIONS_IN_COLUMNS
}
