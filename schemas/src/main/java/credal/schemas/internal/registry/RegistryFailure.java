package credal.schemas.internal.registry;

/** A request to the registry that came to nothing. The message holds no secret. */
public final class RegistryFailure extends Exception {
  private static final long serialVersionUID = 1;

  /** Whose fault it is. */
  public enum Kind {
    /** The registry is down or misaddressed, or refuses the login. */
    OUTAGE,
    /** The registry works, and will not serve this one request. */
    REFUSED
  }

  private final Kind kind;
  private final String words;

  RegistryFailure(Kind kind, String words) {
    this.kind = kind;
    this.words = words;
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public String getMessage() {
    return words;
  }
}
