package credal.cli.input;

import credal.formats.input.UnreadableInputException;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link UnreadableInputException}.
 */
@Deprecated
public final class UnreadableFileException extends Exception {
  private static final long serialVersionUID = 1;

  UnreadableFileException(UnreadableInputException failure) {
    super(failure.getMessage(), failure.getCause());
  }
}
