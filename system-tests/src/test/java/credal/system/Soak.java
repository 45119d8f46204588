package credal.system;

import credal.broker.LocalBroker;
import credal.worker.Delivery;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Many problems on three brokers and three workers, of which one after another is killed, frozen or
 * restarted with work in hand. No build runs it: {@code system-tests/soak} does.
 */
class Soak {
  private static final int PROBLEMS = Integer.getInteger("soak.problems", 1_000_000);
  private static final int ROUNDS = Integer.getInteger("soak.rounds", 3);
  private static final int FAULTS_A_ROUND = 3;
  private static final int SIZE = 3;
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Half of a fault's share is published before it, and half while it lasts. */
  private static final int BATCH = (PROBLEMS - 1) / (2 * FAULTS_A_ROUND * ROUNDS) + 1;

  private final List<WorkerProcess> workers = new ArrayList<>();

  static Stream<Delivery> modes() {
    List<String> chosen = List.of(System.getProperty("soak.modes", "all").split(","));
    return Stream.of(Delivery.values())
        .filter(mode -> chosen.contains("all") || chosen.contains(mode.toString()));
  }

  @ParameterizedTest
  @MethodSource("modes")
  void nothingIsLostOrWrong(Delivery delivery, @TempDir Path data) throws Exception {
    List<LocalBroker> brokers = LocalBroker.startCluster(data, SIZE, Map.of());
    String address =
        brokers.stream().map(LocalBroker::bootstrapServers).collect(Collectors.joining(","));
    Map<String, Object> patient = Map.of("delivery.timeout.ms", 600_000, "max.block.ms", 600_000);
    try (var checker =
        new DeliveryChecker(new Traffic(address, Traffic.ROOMY, patient), delivery)) {
      while (workers.size() < SIZE) {
        workers.add(checker.startWorker());
      }
      for (int round = 0; round < ROUNDS; round++) {
        int victim = round % SIZE;
        suffer(
            checker,
            () -> workers.get(victim).kill(),
            () -> workers.set(victim, checker.startWorker()));
        WorkerProcess sleeper = workers.get((round + 1) % SIZE);
        suffer(checker, () -> sleeper.signal("STOP"), () -> sleeper.signal("CONT"));
        suffer(checker, brokers.get(victim)::stop, brokers.get(victim)::restart);
      }
      checker.verify();
      var replies = checker.traffic.reader.read().values();
      System.out.printf(
          "soak: %s, %d records, %d faults: none lost or wrong, %d answered more than once%n",
          delivery,
          replies.size(),
          FAULTS_A_ROUND * ROUNDS,
          replies.stream().filter(each -> each.size() > 1).count());
    } finally {
      workers.forEach(WorkerProcess::close);
      brokers.forEach(LocalBroker::close);
    }
  }

  /** The fault lasts until the others have answered everything. */
  private void suffer(DeliveryChecker checker, Step fault, Step cure) throws Exception {
    workers.forEach(WorkerProcess::awaitReady);
    checker.publishLight(BATCH);
    fault.run();
    checker.publishLight(BATCH);
    checker.awaitAll(PATIENCE);
    cure.run();
  }

  private interface Step {
    void run() throws Exception;
  }
}
