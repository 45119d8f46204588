package credal.cli.table;

import credal.formats.internal.sheet.InvalidTableException;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.input.ProblemFileReader}.
 */
@Deprecated
public final class BadTableException extends Exception {
  private static final long serialVersionUID = 1;

  BadTableException(InvalidTableException failure) {
    super(failure.getMessage());
  }
}
