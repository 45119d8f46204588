package credal.worker.internal.delivery;

import credal.worker.Delivery;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.KafkaFutures;
import credal.worker.internal.monitoring.Backlog;
import credal.worker.internal.monitoring.WorkerHealth;
import credal.worker.internal.support.Deadline;
import credal.worker.internal.support.Threads;
import credal.worker.internal.support.ThrottledLog;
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
public final class BrokerMonitor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BrokerMonitor.class);
  private static final Duration INTERVAL = Duration.ofSeconds(1);
  private static final Duration INTERVAL_WHILE_JOINING = Duration.ofMillis(100);

  /** A large topic's backlog is read less often, so that a large fleet stays light on Kafka. */
  private static final Duration BACKLOG_INTERVAL_A_PARTITION = Duration.ofMillis(20);

  private final WorkerContext context;
  private final Admin admin;
  private final ThrottledLog warnings = new ThrottledLog(LOG);
  private Backlog backlog = new Backlog(Map.of());
  private Deadline nextBacklog = Deadline.in(Duration.ZERO);
  private int groupEpoch;
  private boolean announced;
  private int members;
  private volatile GroupStatus groupStatus = new GroupStatus(0, 0, false);
  private volatile boolean closed;

  public BrokerMonitor(WorkerContext context, Admin admin) {
    this.context = context;
    this.admin = admin;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing but readiness rests on this thread.
  public void start() {
    Threads.start("credal-broker-watch", this::watch);
  }

  /** Returns the latest news of the group. */
  public GroupStatus groupStatus() {
    return groupStatus;
  }

  @Override
  public synchronized void close() {
    closed = true;
    context.health().brokerAnswers(false);
    context.health().joined(false);
  }

  private void watch() throws InterruptedException {
    WorkerHealth health = context.health();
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
      return !KafkaFutures.get(admin.describeCluster().nodes()).isEmpty();
    } catch (KafkaException e) {
      if (!closed) {
        warnings.warn(KafkaFailures.passing(e, context.settings()));
        context.metrics().backlog(Double.NaN);
      }
      return false;
    }
  }

  private synchronized void report(boolean answers) {
    if (!closed) {
      context.health().brokerAnswers(answers);
      boolean ready = context.health().isReady();
      if (ready && !announced) {
        LOG.info("Ready for problems");
      }
      announced = ready;
    }
  }

  private void readGroup() {
    try {
      if (context.settings().delivery() == Delivery.QUEUE) {
        readMembers();
      }
      if (nextBacklog.hasPassed()) {
        readBacklog();
      }
    } catch (KafkaException e) {
      LOG.debug("Could not read the group's state: {}", KafkaFailures.cause(e));
    }
  }

  /** A share consumer is not told of its assignment, so the worker looks itself up. */
  private void readMembers() {
    String group = context.settings().group();
    for (ShareGroupDescription description :
        KafkaFutures.get(admin.describeShareGroups(List.of(group)).all()).values()) {
      members = description.members().size();
      if (description.groupEpoch() != groupEpoch) {
        groupEpoch = description.groupEpoch();
        context.metrics().rebalanced();
      }
      String self = context.clients().clientId();
      boolean joined =
          description.members().stream()
              .anyMatch(
                  m ->
                      m.clientId().startsWith(self) && !m.assignment().topicPartitions().isEmpty());
      context.health().joined(joined && !closed);
    }
  }

  private void readBacklog() {
    Backlog now = Backlog.read(admin, context.settings());
    int partitions = now.partitions().size();
    context.metrics().backlog((double) now.records());
    groupStatus =
        new GroupStatus(
            partitions, members, context.health().isReady() && now.isStuckSince(backlog));
    backlog = now;
    nextBacklog = Deadline.in(BACKLOG_INTERVAL_A_PARTITION.multipliedBy(partitions));
  }

  /** The group's size, and whether some partition has work that has not moved since last time. */
  public record GroupStatus(int partitions, int members, boolean stuck) {}
}
