package credal.solver;

/** How solving ended. Anything but {@link #OK} comes with an error message. */
public enum Status {
  /** Solved. */
  OK,
  /** The problem is malformed, or conditions on an impossible event. */
  INVALID,
  /** No distribution meets the belief. */
  SURE_LOSS,
  /** The problem is past one of the solver's limits on size. */
  TOO_LARGE,
  /** The time limit passed. */
  TIMED_OUT,
  /** The solver's own fault. */
  FAILED
}
