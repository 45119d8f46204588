package credal.bench.fleet;

import credal.solver.Solver;
import credal.worker.Delivery;
import credal.worker.Worker;
import io.micrometer.core.instrument.Counter;
import java.util.Map;

/** A worker with its default settings, but for the number of threads. */
final class WorkerService implements TimedService {
  private final Worker worker;
  private final Counter solved;

  WorkerService(TrialTopics topics, Delivery delivery, int threads) {
    worker =
        Worker.builder(Map.of("bootstrap.servers", topics.bootstrapServers))
            .solver(Solver.builder().threads(threads).build())
            .threads(threads)
            .delivery(delivery)
            .problemsTopic(topics.problems)
            .resultsTopic(topics.results)
            .deadLettersTopic(topics.group + ".dead")
            .group(topics.group)
            .start();
    // Only solved problems count, so a worker cannot look fast by refusing them.
    solved = worker.metrics().get("credal.results").tag("status", "OK").counter();
  }

  @Override
  public long answered() {
    return (long) solved.count();
  }

  @Override
  public void close() {
    worker.close();
  }
}
