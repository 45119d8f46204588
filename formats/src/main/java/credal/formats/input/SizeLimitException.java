package credal.formats.input;

import java.io.IOException;

/** Input is past the limit on size. */
final class SizeLimitException extends IOException {
  private static final long serialVersionUID = 1;
  private static final long MEBIBYTE = 1 << 20;

  SizeLimitException(String what, long limit) {
    super(
        what
            + " is larger than the limit of "
            + (limit % MEBIBYTE == 0 ? limit / MEBIBYTE + " MiB" : limit + " bytes")
            + "; raise it with --max-file-size");
  }
}
