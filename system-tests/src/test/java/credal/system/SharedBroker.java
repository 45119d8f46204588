package credal.system;

import credal.broker.LocalBroker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.kafka.common.utils.Utils;

/** One broker for all the tests that do it no harm. It stops with the JVM. */
final class SharedBroker {
  private static final String ADDRESS = start();

  private SharedBroker() {}

  static String address() {
    return ADDRESS;
  }

  private static String start() {
    try {
      Path data = Files.createTempDirectory("credal-broker");
      LocalBroker broker = LocalBroker.start(data);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(broker, data)));
      return broker.bootstrapServers();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void stop(LocalBroker broker, Path data) {
    broker.close();
    try {
      Utils.delete(data.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
