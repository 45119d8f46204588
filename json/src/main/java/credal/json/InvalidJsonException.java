package credal.json;

/** JSON is malformed, or does not fit the schema. The message gives the place and the cause. */
public final class InvalidJsonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String message;

  /** Takes the place and the cause. */
  public InvalidJsonException(String message) {
    this.message = message;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
