package credal.formats.input;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * An open file.
 *
 * @param in its bytes
 * @param path what to call it in messages
 * @param name what to call its problems
 * @param size its length in bytes, or 0 if that is unknown
 */
record InputFile(BufferedInputStream in, String path, String name, long size) implements Closeable {
  static InputFile open(String path) throws IOException {
    if (path.equals("-")) {
      return new InputFile(
          new BufferedInputStream(CloseShieldInputStream.wrap(System.in)), "stdin", "stdin", 0);
    }
    File file = new File(path);
    if (!file.exists()) {
      throw new IOException("no such file");
    } else if (file.isDirectory()) {
      throw new IOException("is a directory; name the files in it");
    } else if (!file.canRead()) {
      throw new IOException("permission denied");
    }
    return new InputFile(
        new BufferedInputStream(new FileInputStream(file)), path, file.getName(), file.length());
  }

  /** Takes alternatives such as {@code csv|tsv}. */
  boolean hasExtension(String extensions) {
    return name.matches("(?is).*\\.(?:" + extensions + ")");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
