package credal.system;

import static credal.system.WorkerFaultsIT.awaitWork;
import static org.awaitility.Awaitility.await;

import credal.worker.Delivery;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A worker that dies under load. It runs alone, since it holds the takeover to a time. */
@Tag("long")
@Isolated
class TakeoverIT {
  private static final Duration TAKEOVER = Duration.ofSeconds(20);

  @ParameterizedTest
  @EnumSource
  void aKilledWorkersProblemsMoveToAnother(Delivery delivery) throws InterruptedException {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery);
        var victim = checker.startWorker();
        var heir = checker.startWorker()) {
      victim.awaitReady();
      heir.awaitReady();
      checker.startLoad();
      awaitWork(victim);
      awaitWork(heir);
      checker.publish(1000);
      await()
          .pollInterval(Duration.ofMillis(1))
          .atMost(WorkerProcess.PATIENCE)
          .until(() -> victim.metric("credal_held_records") > 0);
      victim.kill();
      checker.awaitReplies(checker.published(), TAKEOVER);
      checker.verify();
    }
  }
}
