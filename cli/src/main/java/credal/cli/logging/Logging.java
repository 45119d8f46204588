package credal.cli.logging;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.function.UnaryOperator;
import org.slf4j.LoggerFactory;

/**
 * Sends Credal's warnings to standard error, and silences the libraries. Logback finds this class
 * as a service, which starts sooner than an XML file; {@code -Dlogback.configurationFile} replaces
 * it.
 */
public final class Logging extends ContextAwareBase implements Configurator {
  /** How a line looks. */
  public enum Format {
    /** For people. */
    TEXT,
    /** A JSON object a line. */
    JSON
  }

  /** How much to log. */
  public enum Level {
    /** Only Credal's own faults. */
    ERROR,
    /** Also outages and what else an operator should look at. */
    WARN,
    /** Also starting and stopping. */
    INFO,
    /** Also details, and what Kafka's clients have to say. */
    DEBUG
  }

  /** For Logback's service loader. */
  public Logging() {}

  @Override
  public ExecutionStatus configure(LoggerContext logs) {
    if (isReplaced()) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    apply(logs, Format.TEXT, Level.WARN, UnaryOperator.identity());
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** Changes the logs of this process. Every message passes through {@code redact}. */
  public static void set(Format format, Level level, UnaryOperator<String> redact) {
    if (!isReplaced() && LoggerFactory.getILoggerFactory() instanceof LoggerContext logs) {
      apply(logs, format, level, redact);
    }
  }

  private static boolean isReplaced() {
    return System.getProperty("logback.configurationFile") != null;
  }

  private static void apply(
      LoggerContext logs, Format format, Level level, UnaryOperator<String> redact) {
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setContext(logs);
    encoder.setCharset(UTF_8);
    encoder.setLayout(new LogLine(format, redact));
    encoder.start();
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setContext(logs);
    console.setTarget("System.err");
    console.setEncoder(encoder);
    console.start();
    Logger root = logs.getLogger(Logger.ROOT_LOGGER_NAME);
    root.detachAndStopAllAppenders();
    root.addAppender(console);
    // Never below INFO, where Kafka's clients may log what they send.
    root.setLevel(ch.qos.logback.classic.Level.toLevel(level == Level.DEBUG ? "INFO" : "OFF"));
    logs.getLogger("credal").setLevel(ch.qos.logback.classic.Level.toLevel(level.name()));
  }
}
