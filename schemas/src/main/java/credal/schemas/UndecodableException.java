package credal.schemas;

import org.jspecify.annotations.NullMarked;

/** Bytes that trying again will not turn into a record. The message says why, and what would do. */
@NullMarked
public sealed class UndecodableException extends Exception permits TooLargeException {
  private static final long serialVersionUID = 1;

  UndecodableException(String message) {
    super(message);
  }
}
