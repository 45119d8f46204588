package credal.bench.speed;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Keeps the benchmarks' own objects in files under the build directory. */
final class Stored {
  private Stored() {}

  static void write(Path file, Serializable value) {
    Path partial = Path.of(file + ".partial");
    try {
      Files.createDirectories(file.toAbsolutePath().resolve("..").normalize());
      try (var out =
          new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
        out.writeObject(value);
      }
      Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T read(Path file, Class<T> type) {
    try (var in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Cannot read " + file + "; delete it and run again", e);
    }
  }
}
