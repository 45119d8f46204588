package credal.worker;

import credal.worker.internal.support.FatalException;
import org.jspecify.annotations.Nullable;

/** A worker cannot go on until someone acts. The message names the cause and the remedy. */
public final class WorkerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WorkerException(FatalException fatal) {
    super(fatal.getMessage(), fatal.getCause());
  }

  WorkerException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
