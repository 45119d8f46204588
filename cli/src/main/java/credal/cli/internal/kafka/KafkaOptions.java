package credal.cli.internal.kafka;

import credal.cli.CommandFailure;
import credal.cli.internal.option.CountConverter;
import credal.cli.internal.option.EnvironmentDefaults;
import credal.client.ClientException;
import credal.client.Topics;
import credal.schemas.RegistryUnavailableException;
import credal.schemas.SchemaRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say where Kafka is, how to log in, and which topics to use. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class KafkaOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--bootstrap-server",
      paramLabel = "HOST:PORT",
      description = "Kafka's brokers, with commas between. Default: localhost:9092.")
  private @Nullable String bootstrapServers;

  @Option(
      names = "--problems-topic",
      paramLabel = "NAME",
      description = "Default: credal.problems.")
  private String problemsTopic = Topics.DEFAULT.problems();

  @Option(names = "--results-topic", paramLabel = "NAME", description = "Default: credal.results.")
  private String resultsTopic = Topics.DEFAULT.results();

  @Option(
      names = "--dead-letters-topic",
      paramLabel = "NAME",
      description = "Default: credal.dead-letters.")
  private String deadLettersTopic = Topics.DEFAULT.deadLetters();

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "The group that the workers share. Default: credal-workers.")
  private String group = "credal-workers";

  @Option(
      names = "--partitions",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Partitions for a topic that has to be created. Default: 12.")
  private int partitions = 12;

  @Option(
      names = "--schema-registry",
      paramLabel = "URL",
      description = "Also speak Confluent's framing, with the registry at this URL.")
  private @Nullable String registryUrl;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "A properties file for Kafka's clients and the registry, as for TLS and SASL.")
  private @Nullable Path configFile;

  @Option(
      names = "--kafka-property",
      paramLabel = "NAME=VALUE",
      description = "One such property; may be repeated. Overrides CREDAL_KAFKA_* and the file.")
  private List<String> propertyFlags = new ArrayList<>();

  private @Nullable KafkaProperties properties;

  public String bootstrapServers() {
    return bootstrapServers != null
        ? bootstrapServers
        : properties().all().getOrDefault("bootstrap.servers", "localhost:9092");
  }

  /** Returns whether the user has said where Kafka is. */
  public boolean namesBroker() {
    return bootstrapServers != null || properties().all().containsKey("bootstrap.servers");
  }

  /** Returns the settings for Kafka's clients, with {@code bootstrap.servers}. */
  public Map<String, String> clientProperties() {
    Map<String, String> all = new HashMap<>(properties().forKafka());
    all.put("bootstrap.servers", bootstrapServers());
    return all;
  }

  public Topics topics() {
    try {
      return new Topics(problemsTopic, resultsTopic, deadLettersTopic);
    } catch (IllegalArgumentException e) {
      throw failure(e);
    }
  }

  public String group() {
    return group;
  }

  public int partitions() {
    return partitions;
  }

  public Optional<SchemaRegistry> registry() {
    Map<String, String> settings = properties().all();
    try {
      return Optional.ofNullable(
              registryUrl != null ? registryUrl : settings.get("schema.registry.url"))
          .map(url -> SchemaRegistry.of(url, settings));
    } catch (IllegalArgumentException e) {
      throw failure(e);
    }
  }

  /** Hides the secrets among these settings. */
  public String redact(String text) {
    return properties().redact(text);
  }

  /** Runs a command's work, and ends it with one line if Kafka or the registry fails. */
  int reportingFailures(IntSupplier work) {
    try {
      return work.getAsInt();
    } catch (ClientException | RegistryUnavailableException e) {
      throw failure(e);
    }
  }

  private CommandFailure failure(RuntimeException cause) {
    return new CommandFailure(redact(String.valueOf(cause.getMessage())), cause);
  }

  private KafkaProperties properties() {
    if (properties == null) {
      Map<String, String> environment =
          command.defaultValueProvider() instanceof EnvironmentDefaults defaults
              ? defaults.environment()
              : System.getenv();
      properties = new KafkaProperties(configFile, environment, propertyFlags);
    }
    return properties;
  }
}
