package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.worker.Delivery;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Worker processes that freeze, stop and join under load. */
@Tag("long")
@Execution(ExecutionMode.CONCURRENT)
class WorkerFaultsIT {
  /** Every join and exit is a rebalance that races the others' commits. */
  @ParameterizedTest
  @EnumSource
  void workersJoinAndRestartInTurn(Delivery delivery) throws InterruptedException {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery);
        var first = checker.startWorker()) {
      checker.startLoad();
      awaitWork(first);
      try (var second = checker.startWorker()) {
        awaitWork(second);
        assertThat(first.terminate()).isZero();
        try (var third = checker.startWorker()) {
          awaitWork(third);
          assertThat(second.terminate()).isZero();
          checker.awaitProgress(100);
          checker.verify();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void sigtermFinishesTheProblemInHand(Delivery delivery) throws InterruptedException {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery);
        var worker = checker.startWorker().awaitReady()) {
      String id = checker.publishSlow(0, Duration.ofSeconds(3));
      await()
          .atMost(WorkerProcess.PATIENCE)
          .until(
              () -> worker.metric("credal_busy_seconds_total") > 1 || checker.traffic.hasReply(id));
      assertThat(worker.terminate()).isZero();
      checker.verify();
      assertThat(worker.log()).doesNotContain("WARN", "ERROR");
    }
  }

  /** A worker that wakes after its partitions have moved must not publish what it still holds. */
  @ParameterizedTest
  @EnumSource
  void aFrozenWorkerIsReplacedAndThenRejoins(Delivery delivery)
      throws IOException, InterruptedException {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery);
        var sleeper = checker.startWorker();
        var other = checker.startWorker()) {
      checker.startLoad();
      awaitWork(sleeper);
      awaitWork(other);
      checker.publish(1000);
      sleeper.signal("STOP");
      checker.awaitReplies(checker.published(), WorkerProcess.PATIENCE);
      sleeper.signal("CONT");
      assertThat(other.terminate()).isZero();
      checker.awaitProgress(100);
      checker.verify();
    }
  }

  static void awaitWork(WorkerProcess worker) {
    await().atMost(WorkerProcess.PATIENCE).until(() -> worker.metric("credal_results_total") > 20);
  }
}
