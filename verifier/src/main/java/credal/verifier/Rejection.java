package credal.verifier;

/** Why a result is not accepted. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection(String reason) {
    super(reason, null, false, false);
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Rejection(otherwise);
    }
  }

  /** Runs a check, and puts the place before the reason if it fails. */
  static void at(String place, Runnable check) {
    try {
      check.run();
    } catch (Rejection rejection) {
      throw new Rejection(place + ": " + rejection.getMessage());
    }
  }
}
