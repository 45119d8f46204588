package credal.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalBrokerIT {
  private static final String NAME = "notes";

  @TempDir Path data;

  @Test
  void keepsATransactionForAShareGroupOfALaterBroker() throws Exception {
    try (LocalBroker first = LocalBroker.start(data)) {
      commitOneRecord(first);
      assertThatThrownBy(() -> LocalBroker.start(data.resolve("other"), first.port()))
          .hasMessageContaining("port " + first.port() + " is in use");
      assertThatThrownBy(() -> LocalBroker.start(data))
          .hasMessageContaining("another broker is using");
    }
    try (LocalBroker second = LocalBroker.start(data)) {
      assertThat(readAsShareGroup(second)).containsExactly("kept");
    }
  }

  @Test
  @Tag("long")
  void aClusterOfThreeOutlivesANode() throws Exception {
    List<LocalBroker> cluster = LocalBroker.startCluster(data, 3, Map.of());
    try {
      commitOneRecord(cluster.get(0));
      cluster.get(0).stop();
      cluster.get(0).restart();
      cluster.get(1).stop();
      assertThat(readAsShareGroup(cluster.get(2))).containsExactly("kept");
    } finally {
      cluster.forEach(LocalBroker::close);
    }
  }

  private static void commitOneRecord(LocalBroker broker) throws Exception {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", broker.bootstrapServers(), "transactional.id", NAME);
    try (Admin admin = Admin.create(settings);
        var producer =
            new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      admin.createTopics(List.of(new NewTopic(NAME, Optional.of(1), Optional.empty()))).all().get();
      var fromStart =
          new AlterConfigOp(
              new ConfigEntry("share.auto.offset.reset", "earliest"), AlterConfigOp.OpType.SET);
      var group = new ConfigResource(ConfigResource.Type.GROUP, NAME);
      admin.incrementalAlterConfigs(Map.of(group, List.of(fromStart))).all().get();
      producer.initTransactions();
      producer.beginTransaction();
      producer.send(new ProducerRecord<>(NAME, "kept")).get();
      producer.commitTransaction();
    }
  }

  private static List<String> readAsShareGroup(LocalBroker broker) {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", broker.bootstrapServers(), "group.id", NAME);
    try (var consumer =
        new KafkaShareConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
      consumer.subscribe(List.of(NAME));
      List<String> values = new ArrayList<>();
      await()
          .atMost(Duration.ofMinutes(2))
          .pollInSameThread()
          .until(() -> consumer.poll(Duration.ofMillis(200)), records -> !records.isEmpty())
          .forEach(record -> values.add(record.value()));
      return values;
    }
  }
}
