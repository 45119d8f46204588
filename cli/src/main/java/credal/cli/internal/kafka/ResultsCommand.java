package credal.cli.internal.kafka;

import credal.cli.CommandFailure;
import credal.cli.ExitCodes;
import credal.cli.internal.option.EnvironmentDefaults;
import credal.cli.internal.option.OutputOptions;
import credal.cli.output.ResultPrinter;
import credal.client.ClientException;
import credal.common.kafka.Cluster;
import credal.common.kafka.TopicReader;
import credal.common.kafka.ValueSerde;
import credal.common.text.Wording;
import credal.schemas.DecisionResult;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.SerializationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code credal results}: prints a topic of results or of dead letters. */
@Command(
    name = "results",
    header = "Print the results topic, or the dead letters.",
    description = "Reads from the beginning and commits nothing, so it disturbs no other reader.",
    defaultValueProvider = EnvironmentDefaults.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ResultsCommand implements Callable<Integer> {
  private static final Duration BROKER_TIMEOUT = Duration.ofSeconds(15);

  @Spec private CommandSpec command;

  @Option(
      names = "--dead-letters",
      description = "Print the records that did not decode, each with its origin and cause.")
  private boolean deadLetters;

  @Option(names = "--follow", description = "Keep reading as more come, until Ctrl-C.")
  private boolean follow;

  @Mixin private OutputOptions output;
  @Mixin private KafkaOptions kafka;

  private boolean allDecoded = true;

  @Override
  public Integer call() {
    return kafka.reportingFailures(deadLetters ? this::printDeadLetters : this::printResults);
  }

  private int printDeadLetters() {
    read(
        kafka.topics().deadLetters(),
        record -> {
          DeadLetter letter = new DeadLetter(record);
          command.commandLine().getOut().println(output.json() ? letter.json() : letter.text());
        });
    return ExitCodes.OK;
  }

  private int printResults() {
    ValueSerde<DecisionResult> results =
        kafka.registry().map(ValueSerde.results()::withRegistry).orElseGet(ValueSerde::results);
    try (ResultPrinter printer = output.open()) {
      read(kafka.topics().results(), record -> print(record, results, printer));
    }
    return ExitCodes.of(allDecoded);
  }

  private void print(
      ConsumerRecord<byte[], byte[]> record,
      ValueSerde<DecisionResult> results,
      ResultPrinter printer) {
    try {

      printer.print(results.read(record.topic(), record.headers(), record.value()));
    } catch (SerializationException e) {
      allDecoded = false;
      note(
          "skipped partition %s offset %s. %s"
              .formatted(record.partition(), record.offset(), e.getMessage()));
    }
  }

  private void read(String topic, Consumer<ConsumerRecord<byte[], byte[]>> handler) {
    try (Cluster cluster =
            new Cluster(kafka.clientProperties(), BROKER_TIMEOUT, ClientException::new);
        TopicReader reader = new TopicReader(cluster, topic)) {
      if (cluster.has(topic)) {
        reader.readToEnd(handler);
      } else if (follow) {
        note("waiting for the topic " + topic + ", which a worker creates.");
      } else {
        throw new CommandFailure("there is no topic " + topic + " yet. A worker creates it.");
      }
      while (follow) {
        reader.poll().forEach(handler);
      }
    }
  }

  private void note(String message) {
    command.commandLine().getErr().println("credal: " + Wording.printable(message));
  }
}
