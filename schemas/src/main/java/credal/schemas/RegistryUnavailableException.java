package credal.schemas;

import org.jspecify.annotations.NullMarked;

/**
 * The schema registry is down, misaddressed or refuses us. The record is not at fault, so try it
 * again later. The message names the cause and holds no secret.
 */
@NullMarked
public final class RegistryUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why the registry did not serve a request. */
  public enum Reason {
    /** It is down or misaddressed, or refuses the login. */
    OUTAGE,
    /** It works, but will not register this schema under this subject until someone acts. */
    REFUSED,
    /** It may not have heard of a new schema yet. See {@link SchemaRegistry#withoutWaiting}. */
    LAGGING
  }

  private final Reason reason;

  RegistryUnavailableException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns why the registry did not serve the request. */
  public Reason reason() {
    return reason;
  }
}
