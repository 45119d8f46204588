package credal.cli.logging;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import credal.common.text.Wording;
import java.time.temporal.ChronoUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Lays out an event so that it shows no secret, and no text in it can pass for another event. */
final class LogLine extends LayoutBase<ILoggingEvent> {
  private final Logging.Format format;
  private final UnaryOperator<String> redact;

  LogLine(Logging.Format format, UnaryOperator<String> redact) {
    this.format = format;
    this.redact = redact;
  }

  @Override
  public String doLayout(ILoggingEvent event) {
    String time = event.getInstant().truncatedTo(ChronoUnit.MILLIS).toString();
    String message = redact.apply(String.valueOf(event.getFormattedMessage()));
    String trace = redact.apply(ThrowableProxyUtil.asString(event.getThrowableProxy()));
    if (format == Logging.Format.TEXT) {
      return "%s %-5s %s%n".formatted(time, event.getLevel(), Wording.printable(message))
          + trace
              .lines()
              .map(line -> "    " + Wording.printable(line.strip()) + System.lineSeparator())
              .collect(Collectors.joining());
    }
    ObjectNode line =
        JsonNodeFactory.instance
            .objectNode()
            .put("time", time)
            .put("level", event.getLevel().toString())
            .put("logger", event.getLoggerName())
            .put("thread", event.getThreadName())
            .put("message", message);
    return (trace.isEmpty() ? line : line.put("exception", trace)) + System.lineSeparator();
  }
}
