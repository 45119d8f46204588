package credal.schemas.internal.binary;

import java.io.IOException;

/** Reading on would take more memory than was allowed. */
public final class MemoryLimitException extends IOException {
  private static final long serialVersionUID = 1;

  MemoryLimitException() {}
}
