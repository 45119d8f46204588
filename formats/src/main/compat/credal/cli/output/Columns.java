package credal.cli.output;

import credal.formats.internal.text.TextTable;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.output.TextResultWriter}.
 */
@Deprecated
public final class Columns extends TextTable {
  public Columns(String... headings) {
    super(headings);
  }
}
