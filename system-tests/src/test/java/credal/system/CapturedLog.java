package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import org.slf4j.LoggerFactory;

/** What workers and clients in this process log while it is open. */
final class CapturedLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  private final Logger logger = (Logger) LoggerFactory.getLogger("credal");
  private final StringBuffer lines = new StringBuffer();

  CapturedLog() {
    start();
    logger.addAppender(this);
  }

  @Override
  protected void append(ILoggingEvent event) {
    lines.append(event.getFormattedMessage() + "\n");
  }

  String text() {
    return lines.toString();
  }

  void awaitText(String... parts) {
    await().atMost(WorkerProcess.PATIENCE).untilAsserted(() -> assertThat(text()).contains(parts));
  }

  @Override
  public void close() {
    logger.detachAppender(this);
  }
}
