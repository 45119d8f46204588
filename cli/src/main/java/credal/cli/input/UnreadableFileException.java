package credal.cli.input;

/** A file, or the rest of it, cannot be read. The message names the file and the cause. */
public final class UnreadableFileException extends Exception {
  private static final long serialVersionUID = 1;

  private final String message;

  UnreadableFileException(String file, String cause) {
    message = file + ": " + cause;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
