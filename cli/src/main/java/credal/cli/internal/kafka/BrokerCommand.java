package credal.cli.internal.kafka;

import credal.broker.LocalBroker;
import credal.cli.CommandFailure;
import credal.cli.ExitCodes;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code credal broker}: a local Kafka until the process is stopped. */
@Command(
    name = "broker",
    header = "Run a single-node Apache Kafka on loopback, for development.",
    description = "It runs until Ctrl-C, and finds its topics again in the same data directory.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class BrokerCommand implements Callable<Integer> {
  private static final int MAX_PORT = 65_535;

  @Spec private CommandSpec command;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Where clients connect; 0 picks a free port. Default: 9092.")
  private int port = 9092;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Where to keep the topics. Default: .credal/broker in your home directory.")
  private Path dataDirectory = Path.of(System.getProperty("user.home"), ".credal", "broker");

  @Override
  public Integer call() throws InterruptedException {
    if (port < 0 || port > MAX_PORT) {
      throw new CommandFailure("--port must be from 0 to " + MAX_PORT + ", not " + port + ".");
    }
    try (LocalBroker broker = start()) {
      Runtime.getRuntime().addShutdownHook(new Thread(broker::close, "credal-broker-stop"));
      command
          .commandLine()
          .getErr()
          .printf(
              "Kafka is ready at %s, with its data in %s. Ctrl-C stops it.%n",
              broker.bootstrapServers(), dataDirectory);
      new CountDownLatch(1).await();
    }
    return ExitCodes.OK;
  }

  private LocalBroker start() {
    try {
      return LocalBroker.start(dataDirectory, port);
    } catch (IllegalStateException e) {
      throw new CommandFailure(e.getMessage() + " Try another --port or --data-dir.", e);
    }
  }
}
