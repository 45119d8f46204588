package credal.cli.table;

/** A table is wrong or ambiguous. The message says where, what was found, and what would do. */
public final class BadTableException extends Exception {
  private static final long serialVersionUID = 1;

  private final String message;

  BadTableException(String message) {
    this.message = message;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
