package credal.cli.internal.server;

import credal.cli.CommandFailure;
import credal.cli.ExitCodes;
import credal.cli.internal.kafka.KafkaOptions;
import credal.cli.internal.option.ByteSizeConverter;
import credal.cli.internal.option.CountConverter;
import credal.cli.internal.option.EnvironmentDefaults;
import credal.cli.internal.option.LogOptions;
import credal.cli.internal.option.SolverOptions;
import credal.server.CredalServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code credal serve}: answers over HTTP until the process is stopped. */
@Command(
    name = "serve",
    header = "Serve the page, and solve problems over HTTP.",
    description = {
      "It solves in its own process, or with --bootstrap-server through the workers.",
      "A variable such as CREDAL_PORT stands in for any flag."
    },
    defaultValueProvider = EnvironmentDefaults.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ServeCommand implements Callable<Integer> {
  private static final int MAX_PORT = 65_535;

  @Spec private CommandSpec command;

  @Option(names = "--port", paramLabel = "N", description = "0 picks a free one. Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description =
          "The address to listen on; 0.0.0.0 for all, which needs a token or --behind-proxy."
              + " Default: 127.0.0.1.")
  private String host = "127.0.0.1";

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Holds the bearer token that clients must show. Or set CREDAL_TOKEN to it.")
  private @Nullable Path tokenFile;

  @Option(
      names = "--behind-proxy",
      description = "A proxy guards the server, so it needs no token, and takes any Host.")
  private boolean behindProxy;

  @Option(
      names = "--max-queue",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Answer 503 with this many requests in hand. Default: 256.")
  private int maxQueue = 256;

  @Option(
      names = "--max-body-size",
      paramLabel = "SIZE",
      converter = ByteSizeConverter.class,
      description = "Answer 413 to a larger body. Default: 64MiB, or less in a small heap.")
  private long maxBodyBytes = 64 << 20;

  @Mixin private SolverOptions solver;

  @Mixin private KafkaOptions kafka;

  @Option(
      names = "--max-record-bytes",
      paramLabel = "SIZE",
      converter = ByteSizeConverter.class,
      description = "Answer 413 to a problem that makes a larger record. Default: 16MiB.")
  private long maxRecordBytes = 16 << 20;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "Answer 504 if no worker has after this long. Default: 90s.")
  private Duration timeout = Duration.ofSeconds(90);

  @Option(
      names = "--drain-timeout",
      paramLabel = "TIME",
      description = "Stopping waits this long for requests, then answers 503. Default: 20s.")
  private Duration drainTimeout = Duration.ofSeconds(20);

  @Mixin private LogOptions logs;

  @Override
  public Integer call() throws InterruptedException {
    if (port < 0 || port > MAX_PORT) {
      throw new CommandFailure("--port must be from 0 to " + MAX_PORT + ", not " + port + ".");
    }
    logs.apply(kafka::redact);
    new Serving().runUntilStopped();
    return ExitCodes.OK;
  }

  private Optional<String> token() {
    if (tokenFile == null) {
      return Optional.ofNullable(System.getenv("CREDAL_TOKEN")).filter(text -> !text.isEmpty());
    }
    try {
      return Optional.of(Files.readString(tokenFile));
    } catch (IOException e) {
      throw new CommandFailure("--token-file: cannot read " + tokenFile + " as text.", e);
    }
  }

  /**
   * Apart, because picocli inspects every command's methods at start-up, and would load the
   * server's classes for {@code credal solve} too.
   */
  private final class Serving {
    void runUntilStopped() throws InterruptedException {
      CredalServer server = start();
      Runtime runtime = Runtime.getRuntime();
      Thread drain =
          new Thread(
              () -> {
                server.close();
                // A drain is a success, though the JVM would report the signal.
                runtime.halt(ExitCodes.OK);
              },
              "credal-drain");
      runtime.addShutdownHook(drain);
      PrintWriter out = command.commandLine().getOut();
      out.println("Credal is at " + server.uri());
      out.flush();
      server.awaitTermination();
    }

    private CredalServer start() {
      try {
        CredalServer.Builder builder =
            CredalServer.builder()
                .address(new InetSocketAddress(host, port))
                .solver(solver.solver())
                .behindProxy(behindProxy)
                .maxQueue(maxQueue)
                .maxBodyBytes(maxBodyBytes)
                .workerTimeout(timeout)
                .drainTimeout(drainTimeout);
        token().map(String::strip).ifPresent(builder::token);
        if (kafka.namesBroker()) {
          builder
              .redact(kafka::redact)
              .kafka(
                  kafka.clientProperties(),
                  client -> {
                    client.topics(kafka.topics()).partitions(kafka.partitions());
                    client.maxRecordBytes(maxRecordBytes);
                    kafka.registry().ifPresent(client::registry);
                  });
        }
        return builder.start();
      } catch (IOException e) {
        throw new CommandFailure(e.getMessage() + ". Choose another --host or --port.", e);
      } catch (IllegalArgumentException e) {
        throw new CommandFailure(String.valueOf(e.getMessage()), e);
      }
    }
  }
}
