package credal.worker.internal.support;

import org.jspecify.annotations.Nullable;

/** The worker cannot go on until someone acts. The message names the cause and the remedy. */
public final class FatalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FatalException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
