package credal.cli;

/** Ends a command with one line on standard error and {@link ExitCodes#UNUSABLE}. */
public final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the line to print, which says what went wrong and what would help. */
  public CommandFailure(String message) {
    super(message);
  }

  /** Takes the line to print, and a cause that is not printed. */
  public CommandFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
