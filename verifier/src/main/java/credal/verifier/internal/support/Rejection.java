package credal.verifier.internal.support;

/** Why a result is not accepted. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Rejection(String reason) {
    super(reason, null, false, false);
  }

  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Rejection(otherwise);
    }
  }

  /** Runs a check, and puts the place before the reason if it fails. */
  public static void at(String place, Runnable check) {
    try {
      check.run();
    } catch (Rejection rejection) {
      throw new Rejection(place + ": " + rejection.getMessage());
    }
  }
}
