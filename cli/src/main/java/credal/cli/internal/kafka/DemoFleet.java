package credal.cli.internal.kafka;

import credal.broker.LocalBroker;
import credal.cli.CommandFailure;
import credal.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** A broker and two workers in this process, which leave nothing behind, even after Ctrl-C. */
final class DemoFleet implements AutoCloseable {
  private static final int WORKERS = 2;

  private final List<Worker> workers = new ArrayList<>();
  private @Nullable Path data;
  private @Nullable LocalBroker broker;
  private boolean stopped;

  /** Starts everything, and returns the broker's address. */
  synchronized String start(int port) throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close, "credal-demo-stop"));
    data = Files.createTempDirectory("credal-demo");
    try {
      broker = LocalBroker.start(data, port);
    } catch (IllegalStateException | IllegalArgumentException e) {
      throw new CommandFailure(e.getMessage() + " Try another --port.", e);
    }
    String address = broker.bootstrapServers();
    while (workers.size() < WORKERS) {
      workers.add(
          Worker.builder(Map.of("bootstrap.servers", address)).threads(1).httpPort(0).start());
    }
    return address;
  }

  synchronized List<String> metricsUrls() {
    return workers.stream()
        .flatMap(worker -> worker.httpAddress().stream())
        .map(address -> "http://" + address.getHostString() + ":" + address.getPort() + "/metrics")
        .toList();
  }

  @Override
  public synchronized void close() {
    if (stopped) {
      return;
    }
    stopped = true;
    workers.stream()
        .map(worker -> CompletableFuture.runAsync(worker::close))
        .toList()
        .forEach(CompletableFuture::join);
    if (broker != null) {
      broker.close();
    }
    if (data != null) {
      FileUtils.deleteQuietly(data.toFile());
    }
  }
}
