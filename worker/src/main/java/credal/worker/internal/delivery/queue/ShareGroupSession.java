package credal.worker.internal.delivery.queue;

import credal.worker.internal.delivery.BrokerMonitor;
import credal.worker.internal.delivery.ReplyPublisher;
import credal.worker.internal.delivery.WorkerContext;
import credal.worker.internal.support.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.Producer;

/**
 * One session as members of a share group. A consumer that is renewing a slow problem's lock gets
 * no new records, so each solver thread has a {@link ShareConsumerLoop} of its own.
 *
 * <p>That is not enough while partitions outnumber members, for the broker then gives a partition
 * to only one member, and it waits whenever that member does. So a worker with a free thread that
 * sees a partition stuck opens relief loops, until the broker gives every partition two members.
 */
public final class ShareGroupSession {
  private static final Duration TURN = Duration.ofMillis(20);
  private static final Duration RELIEF_LINGERS = Duration.ofSeconds(10);

  /** Long enough for the loops last opened to show in the count of members. */
  private static final Duration RELIEF_SETTLES = Duration.ofSeconds(5);

  private final WorkerContext context;
  private final ReplyPublisher publisher;
  private final BrokerMonitor monitor;
  private final List<ShareConsumerLoop> loops = new ArrayList<>();
  private final int regularLoops;
  private Deadline nextRelief = Deadline.in(Duration.ZERO);
  private Deadline reliefEnds = Deadline.in(Duration.ZERO);
  private int opened;

  private ShareGroupSession(
      WorkerContext context, Producer<byte[], byte[]> producer, BrokerMonitor monitor) {
    this.context = context;
    this.publisher = new ReplyPublisher(producer, context.metrics());
    this.monitor = monitor;
    regularLoops = Math.min(context.settings().threads(), context.memory().maxConsumers());
  }

  /** Works until the worker is told to stop, and then drains. */
  public static void run(
      WorkerContext context, Producer<byte[], byte[]> producer, BrokerMonitor monitor) {
    ShareGroupSession session = new ShareGroupSession(context, producer, monitor);
    try {
      session.work();
    } finally {
      session.loops.forEach(ShareConsumerLoop::abandon);
      session.loops.forEach(ShareConsumerLoop::awaitEnd);
      session.publisher.close();
    }
  }

  private void work() {
    open(regularLoops);
    while (!context.health().isStopping()) {
      turn();
      relieve();
    }
    loops.forEach(ShareConsumerLoop::retire);
    Deadline deadline = Deadline.in(context.settings().drainTimeout());
    while (!loops.isEmpty() && !deadline.hasPassed()) {
      turn();
    }
  }

  private void turn() {
    LockSupport.parkNanos(TURN.toNanos());
    context.pool().check();
    monitor.check();
    publisher.resendRefused();
    loops.removeIf(ShareConsumerLoop::hasEnded);
    if (loops.stream().allMatch(ShareConsumerLoop::isTurning)) {
      context.health().turned();
    }
  }

  private void relieve() {
    BrokerMonitor.GroupStatus group = monitor.groupStatus();
    if (group.stuck() && context.pool().hasFreeThread()) {
      reliefEnds = Deadline.in(RELIEF_LINGERS);
      int wanted = group.partitions() + 1 - group.members();
      if (wanted > 0
          && nextRelief.hasPassed()
          && loops.size() + wanted <= context.memory().maxConsumers()) {
        open(wanted);
        nextRelief = Deadline.in(RELIEF_SETTLES);
      }
    } else if (reliefEnds.hasPassed()) {
      loops.subList(regularLoops, loops.size()).forEach(ShareConsumerLoop::retire);
    }
  }

  private void open(int count) {
    for (int i = 0; i < count; i++) {
      loops.add(new ShareConsumerLoop(context, publisher, opened++));
    }
  }
}
