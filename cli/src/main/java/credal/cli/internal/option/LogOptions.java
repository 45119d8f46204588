package credal.cli.internal.option;

import credal.cli.logging.Logging;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;

/** How a command that runs for long writes its logs. */
public final class LogOptions {
  @Option(
      names = "--log-format",
      paramLabel = "FORMAT",
      description = "text (the default) or json.")
  private Logging.Format format = Logging.Format.TEXT;

  @Option(
      names = "--log-level",
      paramLabel = "LEVEL",
      description = "error, warn, info (the default), or debug, which adds the libraries' logs.")
  private Logging.Level level = Logging.Level.INFO;

  /** Sets logging up, with every message passed through the redaction. */
  public void apply(UnaryOperator<String> redact) {
    Logging.set(format, level, redact);
  }

  public boolean isJson() {
    return format == Logging.Format.JSON;
  }
}
