package credal.example;

import credal.client.serialization.ProblemSerializer;
import credal.client.serialization.ResultDeserializer;
import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Option;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.core.DefaultKafkaProducerFactory;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.KafkaMessageListenerContainer;
import org.springframework.kafka.requestreply.ReplyingKafkaTemplate;

/**
 * Sends one problem with Spring's {@link ReplyingKafkaTemplate}, and prints the options to keep.
 *
 * <p>Arguments: Kafka's address, the problems topic, the reply topic, and optionally a schema
 * registry's URL. The reply topic must exist, and be the results topic or match the workers' {@code
 * --reply-topics}.
 */
public final class SpringSender {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private SpringSender() {}

  /** Runs the example. */
  public static void main(String[] arguments) throws ExecutionException, InterruptedException {
    // With Spring Boot, these go under spring.kafka in application.yaml.
    Map<String, Object> properties = new HashMap<>();
    properties.put("bootstrap.servers", arguments[0]);
    properties.put("key.serializer", StringSerializer.class);
    properties.put("value.serializer", ProblemSerializer.class);
    properties.put("key.deserializer", StringDeserializer.class);
    properties.put("value.deserializer", ResultDeserializer.class);
    properties.put("group.id", "spring-sender-" + UUID.randomUUID());
    properties.put("auto.offset.reset", "earliest");
    properties.put("isolation.level", "read_committed");
    if (arguments.length > 3) {
      properties.put("schema.registry.url", arguments[3]);
    }

    var producers = new DefaultKafkaProducerFactory<String, DecisionProblem>(properties);
    var consumers = new DefaultKafkaConsumerFactory<String, DecisionResult>(properties);
    var replies =
        new KafkaMessageListenerContainer<>(consumers, new ContainerProperties(arguments[2]));
    var template = new ReplyingKafkaTemplate<>(producers, replies);
    template.setSharedReplyTopic(true);
    template.start();
    try {
      var request = new ProducerRecord<>(arguments[1], "walk", problem());
      DecisionResult result = template.sendAndReceive(request, PATIENCE).get().value();
      System.out.println(result.getChoices());
    } finally {
      template.stop();
      template.destroy();
      producers.destroy();
    }
  }

  private static DecisionProblem problem() {
    return DecisionProblem.newBuilder()
        .setStates(List.of("rain", "sun"))
        .setOptions(
            List.of(
                new Option("umbrella", List.of(7.0, 6.0)),
                new Option("stay in", List.of(5.0, 4.0))))
        .setBelief(Belief.newBuilder().build())
        .build();
  }
}
