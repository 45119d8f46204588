package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.broker.LocalBroker;
import credal.worker.Delivery;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Brokers that are down, restart or are lost. One broker's fault meets every mode at once. */
@Tag("long")
class BrokerFaultsIT {
  @TempDir Path data;

  @Test
  void workersOutlastABrokerThatStartsLateAndRestarts() throws InterruptedException {
    try (LocalBroker broker = LocalBroker.start(data);
        Fleet fleet = new Fleet(broker.bootstrapServers())) {
      broker.stop();
      fleet.startWorkers();
      for (WorkerProcess worker : fleet.workers) {
        await()
            .atMost(WorkerProcess.PATIENCE)
            .until(() -> worker.log().contains("No answer from Kafka"));
        assertThat(worker.isReady()).isFalse();
        assertThat(worker.isLive()).isTrue();
      }
      broker.restart();
      fleet.checkers.forEach(DeliveryChecker::startLoad);
      fleet.awaitProgress();
      broker.stop();
      for (WorkerProcess worker : fleet.workers) {
        await().atMost(WorkerProcess.PATIENCE).until(() -> !worker.isReady());
        assertThat(worker.isLive()).isTrue();
      }
      broker.restart();
      fleet.verify();
    }
  }

  @Test
  void workersOutlastTheLossOfOneBrokerInThree() throws InterruptedException {
    List<LocalBroker> cluster = LocalBroker.startCluster(data, 3, Map.of());
    String all =
        cluster.stream().map(LocalBroker::bootstrapServers).collect(Collectors.joining(","));
    try (Fleet fleet = new Fleet(all)) {
      fleet.startWorkers();
      fleet.workers.forEach(WorkerProcess::awaitReady);
      fleet.checkers.forEach(DeliveryChecker::startLoad);
      fleet.awaitProgress();
      cluster.get(coordinator(fleet.checkers.get(0).traffic) - 1).stop();
      fleet.checkers.forEach(checker -> checker.publish(100));
      fleet.verify();
    } finally {
      cluster.forEach(LocalBroker::close);
    }
  }

  @Test
  void workersStopWhileTheBrokerIsDown() {
    try (LocalBroker broker = LocalBroker.start(data);
        Fleet fleet = new Fleet(broker.bootstrapServers())) {
      fleet.startWorkers("--drain-timeout=1s");
      fleet.checkers.forEach(DeliveryChecker::startLoad);
      fleet.awaitProgress();
      broker.stop();
      fleet.workers.forEach(WorkerProcess::askToStop);
      assertThat(fleet.workers).extracting(WorkerProcess::awaitExit).containsOnly(0);
    }
  }

  private static int coordinator(Traffic traffic) {
    String group = traffic.names.group();
    return Traffic.get(traffic.admin.describeConsumerGroups(List.of(group)).all())
        .get(group)
        .coordinator()
        .id();
  }

  /** A checker and a worker for each mode. */
  private static final class Fleet implements AutoCloseable {
    final List<DeliveryChecker> checkers = new ArrayList<>();
    final List<WorkerProcess> workers = new ArrayList<>();

    Fleet(String bootstrapServers) {
      for (Delivery delivery : Delivery.values()) {
        checkers.add(new DeliveryChecker(bootstrapServers, delivery));
      }
    }

    void startWorkers(String... flags) {
      checkers.forEach(checker -> workers.add(checker.startWorker(flags)));
    }

    void awaitProgress() {
      checkers.forEach(checker -> checker.awaitProgress(100));
    }

    void verify() throws InterruptedException {
      for (DeliveryChecker checker : checkers) {
        checker.verify();
      }
      workers.forEach(WorkerProcess::awaitReady);
    }

    @Override
    public void close() {
      workers.forEach(WorkerProcess::close);
      checkers.forEach(DeliveryChecker::close);
    }
  }
}
