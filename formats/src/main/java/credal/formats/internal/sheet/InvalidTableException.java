package credal.formats.internal.sheet;

/** A table is wrong or ambiguous. The message says where, what was found, and what would do. */
public final class InvalidTableException extends Exception {
  private static final long serialVersionUID = 1;

  private final String message;

  InvalidTableException(String message) {
    this.message = message;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
