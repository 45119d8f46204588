package credal.broker;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * Keeps a second broker out of a node's directory. Kafka has a lock of its own, but takes it only
 * after its controller has written to the metadata log, and so harmed the first broker's.
 */
final class DirectoryLock implements AutoCloseable {
  /** Asked first, since closing any channel to a file drops this process's lock on it. */
  private static final Set<Path> HELD = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private DirectoryLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static DirectoryLock on(Path directory) {
    synchronized (HELD) {
      try {
        Path file = directory.toRealPath().resolve(".credal-lock");
        if (!HELD.contains(file)) {
          FileChannel channel = FileChannel.open(file, CREATE, WRITE);
          if (channel.tryLock() != null) {
            HELD.add(file);
            return new DirectoryLock(file, channel);
          }
          channel.close();
        }
      } catch (IOException e) {
        throw new IllegalStateException("cannot lock " + directory + ".", e);
      }
      throw new IllegalStateException("another broker is using " + directory + ".");
    }
  }

  @Override
  public void close() {
    synchronized (HELD) {
      HELD.remove(file);
      try {
        channel.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
