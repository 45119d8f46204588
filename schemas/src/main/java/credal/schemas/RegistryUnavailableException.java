package credal.schemas;

import org.jspecify.annotations.NullMarked;

/**
 * The schema registry is down, misaddressed or refuses us. The record is not at fault, so try it
 * again later. The message names the cause and holds no secret.
 */
@NullMarked
public final class RegistryUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RegistryUnavailableException(String message) {
    super(message);
  }
}
