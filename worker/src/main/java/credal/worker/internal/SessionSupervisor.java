package credal.worker.internal;

import credal.worker.Delivery;
import credal.worker.internal.delivery.BrokerMonitor;
import credal.worker.internal.delivery.WorkerContext;
import credal.worker.internal.delivery.group.ConsumerGroupSession;
import credal.worker.internal.delivery.queue.ShareGroupSession;
import credal.worker.internal.delivery.queue.ShareGroupSetup;
import credal.worker.internal.kafka.KafkaClients;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.TopicChangedException;
import credal.worker.internal.kafka.TopicIds;
import credal.worker.internal.kafka.TopicSetup;
import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.monitoring.PositionReset;
import credal.worker.internal.monitoring.WorkerHealth;
import credal.worker.internal.pool.RecordJob;
import credal.worker.internal.support.Cleanup;
import credal.worker.internal.support.FatalException;
import credal.worker.internal.support.ThrottledLog;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.Producer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs one session after another. Every error that may pass has the same cure: drop all that is in
 * hand, make new clients, and start again from what the broker knows to be done.
 */
public final class SessionSupervisor {
  private static final Logger LOG = LoggerFactory.getLogger(SessionSupervisor.class);
  private static final Duration BACKOFF = Duration.ofSeconds(1);

  private final WorkerContext context;
  private final WorkerSettings settings;
  private final ThrottledLog warnings = new ThrottledLog(LOG);

  public SessionSupervisor(WorkerContext context) {
    this.context = context;
    this.settings = context.settings();
  }

  /**
   * Returns once the worker has been told to stop and has drained.
   *
   * @throws FatalException if it cannot go on
   */
  public void run() throws InterruptedException {
    WorkerHealth health = context.health();
    while (!health.isStopping()) {
      health.turned();
      try {
        runSession();
      } catch (RuntimeException | OutOfMemoryError e) {
        Optional<FatalException> fatal = KafkaFailures.fatal(e, settings);
        if (fatal.isPresent()) {
          throw fatal.get();
        }
        LOG.debug("The session failed", e);
        String cause = KafkaFailures.passing(e, settings);
        warnings.warn(cause);
        health.kafkaFault(cause);
        if (e instanceof TopicChangedException change
            && change.topic().equals(settings.problemsTopic())) {
          context.metrics().positionReset(PositionReset.TOPIC_REPLACED);
        }
        context.metrics().restarted();
        health.pause(BACKOFF);
      }
    }
  }

  private void runSession() throws InterruptedException {
    try (Cleanup cleanup = new Cleanup()) {
      cleanup.add(() -> context.pool().withdraw(RecordJob::isClosed));
      Admin admin = context.clients().admin("admin");
      cleanup.add(() -> admin.close(Duration.ZERO));
      TopicIds topics = new TopicSetup(admin, settings).ensureAll();
      if (settings.delivery() == Delivery.QUEUE) {
        new ShareGroupSetup(admin, settings).run();
      }
      Producer<byte[], byte[]> producer = context.clients().producer();
      cleanup.add(() -> producer.close(KafkaClients.CLOSE_TIMEOUT));
      cleanup.add(context.metrics().watch(new KafkaClientMetrics(producer)));
      // Looked up now, so that the first result does not wait for it.
      producer.partitionsFor(settings.resultsTopic());
      BrokerMonitor monitor = new BrokerMonitor(context, admin, topics);
      cleanup.add(monitor);
      monitor.start();
      if (settings.delivery() == Delivery.QUEUE) {
        ShareGroupSession.run(context, producer, monitor);
      } else {
        ConsumerGroupSession.run(context, producer, monitor, topics);
      }
    }
  }
}
