package credal.formats.input;

import java.nio.charset.CharacterCodingException;

/** A file, or the rest of it, cannot be read. The message names the file and the cause. */
public final class UnreadableInputException extends Exception {
  private static final long serialVersionUID = 1;

  private final String message;

  UnreadableInputException(String file, Exception cause) {
    super(cause);
    message =
        file
            + ": "
            + (cause instanceof CharacterCodingException
                ? "the text is damaged or in an unknown encoding; save it as UTF-8"
                : cause.getMessage());
  }

  /** Returns whether the input is past the limit on size, rather than at fault. */
  public boolean isTooLarge() {
    return getCause() instanceof SizeLimitException;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
