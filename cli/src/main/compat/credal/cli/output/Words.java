package credal.cli.output;

import credal.common.text.Wording;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.output.TextResultWriter}.
 */
@Deprecated
public final class Words {
  private Words() {}

  public static String printable(CharSequence text) {
    return Wording.printable(text);
  }

  public static String number(double value) {
    return Wording.number(value);
  }
}
