package credal.worker;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ShareGroupDescription;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks the broker how things stand, on a thread of its own. Kafka's clients retry in silence, so
 * this is how a worker knows of an outage, and of its group's backlog.
 */
final class BrokerWatch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BrokerWatch.class);
  private static final Duration INTERVAL = Duration.ofSeconds(1);
  private static final Duration INTERVAL_WHILE_JOINING = Duration.ofMillis(100);

  /** A large topic's backlog is read less often, so that a large fleet stays light on Kafka. */
  private static final Duration BACKLOG_INTERVAL_A_PARTITION = Duration.ofMillis(20);

  private final Pipeline pipeline;
  private final Admin admin;
  private final Complaints complaints = new Complaints(LOG);
  private Backlog backlog = new Backlog(Map.of());
  private Deadline nextBacklog = Deadline.in(Duration.ZERO);
  private int groupEpoch;
  private boolean announced;
  private int members;
  private volatile Standing standing = new Standing(0, 0, false);
  private volatile boolean closed;

  BrokerWatch(Pipeline pipeline, Admin admin) {
    this.pipeline = pipeline;
    this.admin = admin;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing but readiness rests on this thread.
  void start() {
    Threads.start("credal-broker-watch", this::watch);
  }

  /** Returns the latest news of the group. */
  Standing standing() {
    return standing;
  }

  @Override
  public synchronized void close() {
    closed = true;
    pipeline.health().brokerAnswers(false);
    pipeline.health().joined(false);
  }

  private void watch() throws InterruptedException {
    Health health = pipeline.health();
    while (!closed && !health.isStopping()) {
      boolean answers = ping();
      report(answers);
      if (answers) {
        readGroup();
      }
      health.pause(answers && !health.isReady() ? INTERVAL_WHILE_JOINING : INTERVAL);
    }
  }

  private boolean ping() {
    try {
      return !Futures.get(admin.describeCluster().nodes()).isEmpty();
    } catch (KafkaException e) {
      if (!closed) {
        complaints.warn(Failures.passing(e, pipeline.settings()));
        pipeline.metrics().backlog(Double.NaN);
      }
      return false;
    }
  }

  private synchronized void report(boolean answers) {
    if (!closed) {
      pipeline.health().brokerAnswers(answers);
      boolean ready = pipeline.health().isReady();
      if (ready && !announced) {
        LOG.info("Ready for problems");
      }
      announced = ready;
    }
  }

  private void readGroup() {
    try {
      if (pipeline.settings().delivery() == Delivery.QUEUE) {
        readMembers();
      }
      if (nextBacklog.hasPassed()) {
        readBacklog();
      }
    } catch (KafkaException e) {
      LOG.debug("Could not read the group's state: {}", Failures.cause(e));
    }
  }

  /** A share consumer is not told of its assignment, so the worker looks itself up. */
  private void readMembers() {
    String group = pipeline.settings().group();
    for (ShareGroupDescription description :
        Futures.get(admin.describeShareGroups(List.of(group)).all()).values()) {
      members = description.members().size();
      if (description.groupEpoch() != groupEpoch) {
        groupEpoch = description.groupEpoch();
        pipeline.metrics().rebalanced();
      }
      String self = pipeline.clients().clientId();
      boolean joined =
          description.members().stream()
              .anyMatch(
                  m ->
                      m.clientId().startsWith(self) && !m.assignment().topicPartitions().isEmpty());
      pipeline.health().joined(joined && !closed);
    }
  }

  private void readBacklog() {
    Backlog now = Backlog.read(admin, pipeline.settings());
    int partitions = now.partitions().size();
    pipeline.metrics().backlog((double) now.records());
    standing =
        new Standing(partitions, members, pipeline.health().isReady() && now.isStuckSince(backlog));
    backlog = now;
    nextBacklog = Deadline.in(BACKLOG_INTERVAL_A_PARTITION.multipliedBy(partitions));
  }

  /** The group's size, and whether some partition has work that has not moved since last time. */
  record Standing(int partitions, int members, boolean stuck) {}
}
