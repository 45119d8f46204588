package credal.bench.fleet;

import credal.worker.Delivery;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/** The three things measured, each on a fresh topics. */
final class FleetMeasurements {
  private static final Duration IDLE = Duration.ofMillis(10);

  private final String bootstrapServers;

  FleetMeasurements(String bootstrapServers) {
    this.bootstrapServers = bootstrapServers;
  }

  /** Returns a topics with this many problems waiting. */
  TrialTopics backlog(List<byte[]> problems, int count) {
    TrialTopics topics = new TrialTopics(bootstrapServers);
    topics.publish(problems, count);
    topics.flush();
    return topics;
  }

  /** Returns the records a second at which a new service works off a backlog. */
  static double rate(Function<TrialTopics, TimedService> start, TrialTopics backlog, int count) {
    try (TrialTopics topics = new TrialTopics(backlog);
        TimedService service = start.apply(topics)) {
      return steadyRate(service::answered, count / 4, count);
    }
  }

  /** Returns problems a second on one-thread workers that have shared out the partitions. */
  double fleetRate(Delivery delivery, int size, List<byte[]> problems, int count) {
    List<TimedService> workers = new ArrayList<>();
    try (TrialTopics topics = new TrialTopics(bootstrapServers)) {
      try {
        while (workers.size() < size) {
          workers.add(new WorkerService(topics, delivery, 1));
        }
        topics.awaitMembers(delivery, size);
        topics.publish(problems, count);
        LongSupplier answered = () -> workers.stream().mapToLong(TimedService::answered).sum();
        // Toward the end, the worker on the faster core has run out of work.
        return steadyRate(answered, count / 4, count * 3 / 4);
      } finally {
        workers.forEach(TimedService::close);
      }
    }
  }

  /** Returns the median milliseconds from publishing one record to reading its committed answer. */
  double latency(Function<TrialTopics, TimedService> start, List<byte[]> problems, int count) {
    try (TrialTopics topics = new TrialTopics(bootstrapServers);
        TimedService service = start.apply(topics);
        KafkaConsumer<byte[], byte[]> reader = topics.resultReader()) {
      double[] millis = new double[2 * count];
      for (int i = 0; i < millis.length; i++) {
        LockSupport.parkNanos(IDLE.toNanos());
        long begin = System.nanoTime();
        topics.publish(problems, 1);
        TrialTopics.await(() -> !reader.poll(Duration.ofSeconds(1)).isEmpty());
        millis[i] = 1000 * secondsSince(begin);
      }
      TrialTopics.await(() -> service.answered() >= millis.length);
      // The first half warms up.
      return new Median().evaluate(millis, count, count);
    }
  }

  /** Leaves out the first records, during which clients connect and the JIT redoes their code. */
  private static double steadyRate(LongSupplier answered, int from, int to) {
    TrialTopics.await(() -> answered.getAsLong() >= from);
    long before = answered.getAsLong();
    long begin = System.nanoTime();
    TrialTopics.await(() -> answered.getAsLong() >= to);
    return (answered.getAsLong() - before) / secondsSince(begin);
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
