package credal.worker.internal.delivery;

import credal.common.kafka.KafkaFutures;
import credal.worker.Delivery;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.TopicChangedException;
import credal.worker.internal.kafka.TopicIds;
import credal.worker.internal.monitoring.Backlog;
import credal.worker.internal.monitoring.WorkerHealth;
import credal.worker.internal.support.Deadline;
import credal.worker.internal.support.Threads;
import credal.worker.internal.support.ThrottledLog;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ShareGroupDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks the broker how things stand, on a thread of its own. Kafka's clients retry in silence, so
 * this is how a worker knows of an outage, of a deleted topic, and of its group's backlog.
 */
public final class BrokerMonitor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BrokerMonitor.class);
  private static final Duration INTERVAL = Duration.ofSeconds(1);
  private static final Duration INTERVAL_WHILE_JOINING = Duration.ofMillis(100);

  /** A large topic's backlog is read less often, so that a large fleet stays light on Kafka. */
  private static final Duration BACKLOG_INTERVAL_A_PARTITION = Duration.ofMillis(20);

  /** Brokers may disagree for a moment on whether a new topic exists. */
  private static final Duration DOUBT = Duration.ofSeconds(1);

  /** Whoever deleted a topic may be about to create it again, with settings of their own. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final WorkerContext context;
  private final Admin admin;
  private final TopicIds topics;
  private final ThrottledLog warnings = new ThrottledLog(LOG);
  private Backlog backlog = new Backlog(Map.of());
  private Deadline nextBacklog = Deadline.in(Duration.ZERO);
  private @Nullable Deadline missingSince;
  private @Nullable String topicFault;
  private volatile @Nullable TopicChangedException change;
  private int groupEpoch;
  private boolean announced;
  private int members;
  private volatile GroupStatus groupStatus = new GroupStatus(0, 0, false);
  private volatile boolean closed;

  public BrokerMonitor(WorkerContext context, Admin admin, TopicIds topics) {
    this.context = context;
    this.admin = admin;
    this.topics = topics;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing but readiness rests on this thread.
  public void start() {
    if (context.settings().delivery() == Delivery.QUEUE) {
      // A share group's first fetch wipes out any trace of records that were deleted unanswered.
      read(this::readBacklog);
    }
    Threads.start("credal-broker-watch", this::watch);
  }

  /** Throws if the session must end, because one of its topics has gone. */
  public void check() {
    TopicChangedException found = change;
    if (found != null) {
      throw found;
    }
  }

  /** Returns the latest news of the group. */
  public GroupStatus groupStatus() {
    return groupStatus;
  }

  @Override
  public synchronized void close() {
    closed = true;
    context.health().kafkaFault("It is reconnecting to Kafka.");
    context.health().joined(false);
  }

  private void watch() throws InterruptedException {
    WorkerHealth health = context.health();
    while (!closed && !health.isStopping()) {
      String outage = ping();
      report(outage == null ? topicFault : outage);
      if (outage == null && context.settings().delivery() == Delivery.QUEUE) {
        read(this::readMembers);
      }
      if (outage == null && nextBacklog.hasPassed()) {
        read(this::readTopics);
        read(this::readBacklog);
      }
      health.pause(outage == null && !health.isReady() ? INTERVAL_WHILE_JOINING : INTERVAL);
    }
  }

  /** Returns why no broker answers, or null if one does. */
  private @Nullable String ping() {
    try {
      return KafkaFutures.get(admin.describeCluster().nodes()).isEmpty()
          ? "No broker is up."
          : null;
    } catch (KafkaException e) {
      if (!closed) {
        context.metrics().backlog(Double.NaN);
      }
      return KafkaFailures.passing(e, context.settings());
    }
  }

  private synchronized void report(@Nullable String fault) {
    if (!closed) {
      if (fault != null) {
        warnings.warn(fault);
      }
      context.health().kafkaFault(fault);
      boolean ready = context.health().isReady();
      if (ready && !announced) {
        LOG.info("Ready for problems");
      }
      announced = ready;
    }
  }

  private static void read(Runnable reading) {
    try {
      reading.run();
    } catch (KafkaException e) {
      LOG.debug("Could not read the state of the group or its topics: {}", KafkaFailures.cause(e));
    }
  }

  private void readTopics() {
    Optional<TopicChangedException> found =
        context.settings().topics().stream().flatMap(it -> topics.change(it).stream()).findFirst();
    if (found.isEmpty()) {
      missingSince = null;
      topicFault = null;
      return;
    }
    Deadline since = Objects.requireNonNullElse(missingSince, Deadline.in(Duration.ZERO));
    missingSince = since;
    if (found.get().isReplaced() || since.plus(GRACE).hasPassed()) {
      change = found.get();
    } else if (since.plus(DOUBT).hasPassed()) {
      topicFault = found.get().getMessage();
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
    now.partitions().forEach(this::reportDeleted);
    backlog = now;
    nextBacklog = Deadline.in(BACKLOG_INTERVAL_A_PARTITION.multipliedBy(partitions));
  }

  private void reportDeleted(TopicPartition partition, Backlog.PartitionBacklog now) {
    Backlog.PartitionBacklog before = backlog.partitions().get(partition);
    long more = now.deleted() - (before == null ? 0 : before.deleted());
    if (more > 0) {
      new PositionLog(context.metrics()).recordsDeleted(partition, more, now.start());
    }
  }

  /** The group's size, and whether some partition has work that has not moved since last time. */
  public record GroupStatus(int partitions, int members, boolean stuck) {}
}
