package credal.solver;

/** A problem is malformed. The message says where, what was found, and what would do. */
public final class InvalidProblemException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private InvalidProblemException(String message) {
    super(message);
  }

  /** Returns an exception that says where the fault is, what was found, and what would do. */
  public static InvalidProblemException of(String where, String found, String expected) {
    return new InvalidProblemException(where + ": found " + found + "; expected " + expected);
  }

  /**
   * Returns the same fault with the place said in words too, such as the names on a node's path.
   */
  public InvalidProblemException at(String place) {
    return new InvalidProblemException(getMessage() + " (at " + place + ")");
  }
}
