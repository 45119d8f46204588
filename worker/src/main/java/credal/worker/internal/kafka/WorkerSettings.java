package credal.worker.internal.kafka;

import credal.common.kafka.TopicCreator;
import credal.worker.Delivery;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.kafka.clients.CommonClientConfigs;

/** How a worker uses Kafka. {@link Worker.Builder} describes each part. */
public record WorkerSettings(
    Map<String, String> kafka,
    Delivery delivery,
    String problemsTopic,
    String resultsTopic,
    String deadLettersTopic,
    Optional<Pattern> replyTopics,
    String group,
    int partitions,
    int threads,
    int maxRecordBytes,
    Duration drainTimeout) {

  public WorkerSettings {
    if (problemsTopic.equals(resultsTopic) || problemsTopic.equals(deadLettersTopic)) {
      throw new IllegalArgumentException(
          "The problems topic \""
              + problemsTopic
              + "\" cannot also take results or dead letters, or the worker would read its own"
              + " output for ever.");
    }
  }

  public List<String> topics() {
    return List.of(problemsTopic, resultsTopic, deadLettersTopic);
  }

  int maxMessageBytes() {
    return maxRecordBytes + TopicCreator.ENVELOPE_BYTES;
  }

  String bootstrapServers() {
    return String.valueOf(kafka.get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG));
  }

  /** Leaves out the Kafka properties, which may hold secrets. */
  @Override
  public String toString() {
    return delivery + " from " + problemsTopic + " on " + bootstrapServers() + " in group " + group;
  }
}
