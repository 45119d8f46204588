package credal.cli.json;

import credal.json.InvalidJsonException;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link InvalidJsonException}.
 */
@Deprecated
public final class BadJsonException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final String message;

  public BadJsonException(String message) {
    this.message = message;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
