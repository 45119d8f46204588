package credal.cli.internal.option;

import java.time.Duration;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;

/** Reads a positive time such as 500ms, 30s or 2m. A bare number is seconds. */
public final class DurationConverter implements ITypeConverter<Duration> {
  private static final Quantity NANOSECONDS =
      new Quantity(
          Map.of("", 1e9, "ms", 1e6, "s", 1e9, "m", 60e9, "min", 60e9, "h", 3600e9),
          "a time above zero, such as 500ms, 30s or 2m");

  @Override
  public Duration convert(String text) {
    return Duration.ofNanos(NANOSECONDS.parse(text));
  }
}
