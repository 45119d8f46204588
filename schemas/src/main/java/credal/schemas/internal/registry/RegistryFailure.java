package credal.schemas.internal.registry;

/** A request to the registry that came to nothing. The message holds no secret. */
public final class RegistryFailure extends Exception {
  private static final long serialVersionUID = 1;

  /** How it failed. Where URLs disagree, the later kind counts. */
  public enum Kind {
    /** The registry is down or misaddressed, or refuses the login. */
    OUTAGE,
    /** The registry works, and will not serve this one request. */
    REFUSED,
    /** The registry does not know the schema, or will not say that it does. */
    NOT_FOUND,
    /** The same, but for so short a time that the registry may only be lagging. */
    NOT_FOUND_YET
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
