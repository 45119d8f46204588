package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import org.slf4j.LoggerFactory;

/** What one test's workers and clients in this process log. Open it before they start. */
final class CapturedLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  private static final ThreadLocal<CapturedLog> OWNER = new InheritableThreadLocal<>();

  private final Logger logger = awaitLogback();
  private final StringBuffer lines = new StringBuffer();

  CapturedLog() {
    OWNER.set(this);
    start();
    logger.addAppender(this);
  }

  /** SLF4J hands out stand-ins while another test's thread is still starting Logback. */
  private static Logger awaitLogback() {
    return (Logger)
        await()
            .atMost(WorkerProcess.PATIENCE)
            .until(() -> LoggerFactory.getLogger("credal"), Logger.class::isInstance);
  }

  @Override
  protected void append(ILoggingEvent event) {
    if (OWNER.get() == this) {
      lines.append(event.getFormattedMessage() + "\n");
    }
  }

  String text() {
    return lines.toString();
  }

  void awaitText(String... parts) {
    await().atMost(WorkerProcess.PATIENCE).untilAsserted(() -> assertThat(text()).contains(parts));
  }

  @Override
  public void close() {
    OWNER.remove();
    logger.detachAppender(this);
  }
}
