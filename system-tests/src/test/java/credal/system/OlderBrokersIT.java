package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credal.worker.Delivery;
import credal.worker.Worker;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The oldest Kafka that each delivery mode is promised to work with. */
@Tag("long")
class OlderBrokersIT {
  @TempDir Path data;

  @Test
  void kafka36ServesBothConsumerGroupModesAndRefusesQueues() throws Exception {
    try (var broker = RealParts.broker("3.6.2", data)) {
      check(broker.address(), Delivery.AT_LEAST_ONCE);
      check(broker.address(), Delivery.EXACTLY_ONCE);
      var kafka = Map.of("bootstrap.servers", broker.address());
      try (Worker worker = TopicNames.fresh().worker(kafka, Delivery.QUEUE).partitions(1).start()) {
        assertThatThrownBy(worker::awaitTermination).hasMessageContaining("needs Kafka 4.2");
      }
      String file = CommandRun.ROOT.resolve("examples/harvest.json").toString();
      var flags = List.of("--bootstrap-server", broker.address(), "--partitions=1");
      Worker worker = Worker.builder(kafka).threads(1).partitions(1).start();
      try (worker) {
        assertThat(CommandRun.credal(flags, "submit", file).expect(0).out())
            .contains("harvest: OK");
      }
    }
  }

  @Test
  void kafka42ServesQueues() throws Exception {
    try (var broker = RealParts.broker("4.2.0", data);
        var log = new CapturedLog()) {
      check(broker.address(), Delivery.QUEUE);
      assertThat(log.text()).contains("needs Kafka 4.4").doesNotContain("Could not set");
      check(broker.address(), Delivery.EXACTLY_ONCE);
    }
  }

  /** A second worker takes over from the first, so committed positions are read back too. */
  private static void check(String address, Delivery delivery) throws InterruptedException {
    try (var checker = new DeliveryChecker(address, delivery)) {
      for (int turn = 0; turn < 2; turn++) {
        checker.publish(100);
        try (Worker worker =
            checker.traffic.names.worker(checker.traffic.kafka(), delivery).start()) {
          checker.verify();
          assertThat(worker.metrics().get("credal.position.resets").counters())
              .allMatch(it -> it.count() == 0);
        }
      }
    }
  }
}
