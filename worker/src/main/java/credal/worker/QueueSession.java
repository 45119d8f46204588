package credal.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.Producer;

/**
 * One spell as members of a share group. A consumer that is renewing a slow problem's lock gets no
 * new records, so each solver thread has a {@link Lane} of its own.
 *
 * <p>That is not enough while partitions outnumber members, for the broker then gives a partition
 * to only one member, and it waits whenever that member does. So a worker with a free thread that
 * sees a partition stuck opens relief lanes, until the broker gives every partition two members.
 */
final class QueueSession {
  private static final Duration TURN = Duration.ofMillis(20);
  private static final Duration RELIEF_LINGERS = Duration.ofSeconds(10);

  /** Long enough for the lanes last opened to show in the count of members. */
  private static final Duration RELIEF_SETTLES = Duration.ofSeconds(5);

  private final Pipeline pipeline;
  private final Outlet outlet;
  private final BrokerWatch watch;
  private final List<Lane> lanes = new ArrayList<>();
  private final int regularLanes;
  private Deadline nextRelief = Deadline.in(Duration.ZERO);
  private Deadline reliefEnds = Deadline.in(Duration.ZERO);
  private int opened;

  private QueueSession(Pipeline pipeline, Producer<byte[], byte[]> producer, BrokerWatch watch) {
    this.pipeline = pipeline;
    this.outlet = new Outlet(producer, pipeline.metrics());
    this.watch = watch;
    regularLanes = Math.min(pipeline.settings().threads(), pipeline.memory().maxConsumers());
  }

  /** Works until the worker is told to stop, and then drains. */
  static void run(Pipeline pipeline, Producer<byte[], byte[]> producer, BrokerWatch watch) {
    QueueSession session = new QueueSession(pipeline, producer, watch);
    try {
      session.work();
    } finally {
      session.lanes.forEach(Lane::abandon);
      session.lanes.forEach(Lane::awaitEnd);
      session.outlet.close();
    }
  }

  private void work() {
    open(regularLanes);
    while (!pipeline.health().isStopping()) {
      turn();
      relieve();
    }
    lanes.forEach(Lane::retire);
    Deadline deadline = Deadline.in(pipeline.settings().drainTimeout());
    while (!lanes.isEmpty() && !deadline.hasPassed()) {
      turn();
    }
  }

  private void turn() {
    LockSupport.parkNanos(TURN.toNanos());
    pipeline.pool().check();
    outlet.mendFailures();
    lanes.removeIf(Lane::hasEnded);
    if (lanes.stream().allMatch(Lane::isTurning)) {
      pipeline.health().turned();
    }
  }

  private void relieve() {
    BrokerWatch.Standing group = watch.standing();
    if (group.stuck() && pipeline.pool().hasFreeThread()) {
      reliefEnds = Deadline.in(RELIEF_LINGERS);
      int wanted = group.partitions() + 1 - group.members();
      if (wanted > 0
          && nextRelief.hasPassed()
          && lanes.size() + wanted <= pipeline.memory().maxConsumers()) {
        open(wanted);
        nextRelief = Deadline.in(RELIEF_SETTLES);
      }
    } else if (reliefEnds.hasPassed()) {
      lanes.subList(regularLanes, lanes.size()).forEach(Lane::retire);
    }
  }

  private void open(int count) {
    for (int i = 0; i < count; i++) {
      lanes.add(new Lane(pipeline, outlet, opened++));
    }
  }
}
