package credal.worker;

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
final class Supervisor {
  private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);
  private static final Duration BACKOFF = Duration.ofSeconds(1);

  private final Pipeline pipeline;
  private final Settings settings;
  private final Complaints complaints = new Complaints(LOG);

  Supervisor(Pipeline pipeline) {
    this.pipeline = pipeline;
    this.settings = pipeline.settings();
  }

  /**
   * Returns once the worker has been told to stop and has drained.
   *
   * @throws WorkerException if it cannot go on
   */
  void run() throws InterruptedException {
    Health health = pipeline.health();
    while (!health.isStopping()) {
      health.turned();
      try {
        runSession();
      } catch (RuntimeException | OutOfMemoryError e) {
        Optional<WorkerException> fatal = Failures.fatal(e, settings);
        if (fatal.isPresent()) {
          throw fatal.get();
        }
        LOG.debug("The session failed", e);
        complaints.warn(Failures.passing(e, settings));
        pipeline.metrics().restarted();
        health.pause(BACKOFF);
      }
    }
  }

  private void runSession() throws InterruptedException {
    try (Cleanup cleanup = new Cleanup()) {
      cleanup.add(() -> pipeline.pool().withdraw(Job::isClosed));
      Admin admin = pipeline.clients().admin("admin");
      cleanup.add(() -> admin.close(Duration.ZERO));
      settings.topics().forEach(new Topics(admin, settings)::ensure);
      if (settings.delivery() == Delivery.QUEUE) {
        new ShareGroupSetup(admin, settings).run();
      }
      Producer<byte[], byte[]> producer = pipeline.clients().producer();
      cleanup.add(() -> producer.close(Clients.CLOSE_TIMEOUT));
      cleanup.add(pipeline.metrics().watch(new KafkaClientMetrics(producer)));
      // Looked up now, so that the first result does not wait for it.
      producer.partitionsFor(settings.resultsTopic());
      BrokerWatch watch = new BrokerWatch(pipeline, admin);
      cleanup.add(watch);
      watch.start();
      if (settings.delivery() == Delivery.QUEUE) {
        QueueSession.run(pipeline, producer, watch);
      } else {
        GroupSession.run(pipeline, producer);
      }
    }
  }
}
