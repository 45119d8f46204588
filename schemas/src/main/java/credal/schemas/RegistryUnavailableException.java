package credal.schemas;

/**
 * The schema registry is down, misaddressed or refuses us. The record is not at fault, so try it
 * again later. The message names the cause and holds no secret.
 */
public final class RegistryUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RegistryUnavailableException(String message) {
    super(message);
  }
}
