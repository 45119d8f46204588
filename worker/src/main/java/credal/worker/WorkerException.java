package credal.worker;

import org.jspecify.annotations.Nullable;

/** A worker cannot go on until someone acts. The message names the cause and the remedy. */
public final class WorkerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WorkerException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
