package credal.cli.internal.kafka;

import credal.cli.CommandFailure;
import credal.cli.ExitCodes;
import credal.cli.internal.option.ByteSizeConverter;
import credal.cli.internal.option.EnvironmentDefaults;
import credal.cli.internal.option.InputOptions;
import credal.cli.internal.option.OutputOptions;
import credal.cli.output.ResultPrinter;
import credal.client.CredalClient;
import credal.common.text.Wording;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.worker.Worker;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code credal submit}: files of problems in, through Kafka and the workers, results out. */
@Command(
    name = "submit",
    header = "Publish problems to Kafka, and print the results that workers give.",
    description = "Prints one result for each problem, in the order of the files.",
    defaultValueProvider = EnvironmentDefaults.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SubmitCommand implements Callable<Integer> {
  private static final Duration BROKER_TIMEOUT = Duration.ofSeconds(15);
  private static final Duration LEAST_BROKER_TIMEOUT = Duration.ofSeconds(5);

  @Spec private CommandSpec command;
  @Mixin private InputOptions files;
  @Mixin private OutputOptions output;

  @Option(names = "--no-wait", description = "Only publish. `credal results` shows the results.")
  private boolean noWait;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = {
        "How long to wait for the results once all is published, such as 30s or 5m.",
        "Default: until 90s pass with no result."
      })
  private @Nullable Duration timeout;

  @Option(
      names = "--max-record-bytes",
      paramLabel = "SIZE",
      converter = ByteSizeConverter.class,
      description = "The largest problem to publish, and the size for a new topic. Default: 16MiB.")
  private long maxRecordBytes = Worker.DEFAULT_MAX_RECORD_BYTES;

  @Mixin private KafkaOptions kafka;

  private @Nullable CredalClient client;
  private long published;

  @Override
  public Integer call() {
    try (ResultPrinter printer = output.open()) {
      return kafka.reportingFailures(() -> submitAll(printer));
    } finally {
      if (client != null) {
        client.close();
      }
    }
  }

  private int submitAll(ResultPrinter printer) {
    Submissions submissions = new Submissions(printer, this::note);
    boolean allRead = files.read(output, problem -> send(problem, submissions), submissions::add);
    boolean complete = submissions.await(timeout, this::noteIfNoWorker);
    if (!complete) {
      note(submissions.shortfall() + " " + (noWait ? "The broker has not answered." : advice()));
      return submissions.anyAnswered() ? ExitCodes.NOT_ALL_OK : ExitCodes.UNUSABLE;
    }
    if (noWait) {
      long count = published - submissions.unpublished();
      note("published " + count + (count == 1 ? " problem" : " problems") + " to " + topic() + ".");
    }
    return ExitCodes.of(allRead && printer.allOk() && submissions.unpublished() == 0);
  }

  private void send(DecisionProblem problem, Submissions submissions) {
    published++;
    if (noWait) {
      submissions.add(
          problem, client().publish(problem).<@Nullable DecisionResult>thenApply(sent -> null));
    } else {
      submissions.add(problem, client().submit(problem));
    }
  }

  /** Connects on first use, so that a mistyped file is reported at once. */
  private CredalClient client() {
    if (client == null) {
      CredalClient.Builder builder =
          CredalClient.builder(kafka.bootstrapServers())
              .properties(kafka.clientProperties())
              .topics(kafka.topics())
              .partitions(kafka.partitions())
              .brokerTimeout(brokerTimeout());
      try {
        builder.maxRecordBytes(maxRecordBytes);
      } catch (IllegalArgumentException e) {
        throw new CommandFailure(String.valueOf(e.getMessage()), e);
      }
      kafka.registry().ifPresent(builder::registry);
      client = builder.connect();
    }
    return client;
  }

  /** A short --timeout shortens this too, but leaves a healthy broker the time to answer. */
  private Duration brokerTimeout() {
    if (timeout == null || timeout.compareTo(BROKER_TIMEOUT) > 0) {
      return BROKER_TIMEOUT;
    }
    return timeout.compareTo(LEAST_BROKER_TIMEOUT) < 0 ? LEAST_BROKER_TIMEOUT : timeout;
  }

  private void noteIfNoWorker() {
    if (!noWait && !client().hasWorkers(kafka.group())) {
      note("no worker is in the group " + kafka.group() + " yet; `credal worker` starts one.");
    }
  }

  private String advice() {
    String cause =
        client().hasWorkers(kafka.group())
            ? "The workers are busy or use other topics; --timeout waits longer."
            : "No worker is in the group " + kafka.group() + "; `credal worker` starts one.";
    return cause + " What was published stays in " + topic() + "; `credal results` shows answers.";
  }

  private String topic() {
    return kafka.topics().problems();
  }

  private void note(String message) {
    command.commandLine().getErr().println("credal: " + Wording.printable(kafka.redact(message)));
  }
}
