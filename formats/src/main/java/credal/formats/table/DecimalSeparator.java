package credal.formats.table;

/** What stands between a number's whole part and its decimals. The other mark groups thousands. */
public enum DecimalSeparator {
  /** As in 1,234.5. */
  POINT,
  /** As in 1.234,5. */
  COMMA
}
