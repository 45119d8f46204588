package credal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;

/** Standard output that stops the command when a write fails, which {@code System.out} hides. */
final class StandardOutput extends OutputStream {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  private StandardOutput() {}

  /** Returns a UTF-8 writer that flushes on {@code println}. */
  static PrintWriter open() {
    return new PrintWriter(new StandardOutput(), true, UTF_8);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
        throw new BrokenPipe();
      }
      throw new CommandFailure("cannot write to standard output: " + e.getMessage(), e);
    }
  }

  /** The reader has gone, as {@code head} does once it has enough. */
  static final class BrokenPipe extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
