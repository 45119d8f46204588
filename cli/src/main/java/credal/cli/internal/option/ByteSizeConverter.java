package credal.cli.internal.option;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;

/** Reads a positive size such as 512k, 64MiB or 1g, in powers of 1024. A bare number is bytes. */
public final class ByteSizeConverter implements ITypeConverter<Long> {
  private static final Quantity BYTES =
      new Quantity(units(), "a size above zero, such as 512KiB, 64MiB or 1GiB");

  @Override
  public Long convert(String text) {
    return BYTES.parse(text);
  }

  private static Map<String, Double> units() {
    Map<String, Double> units = new HashMap<>(Map.of("", 1.0, "b", 1.0));
    double bytes = 1;
    for (String prefix : List.of("k", "m", "g")) {
      bytes *= 1024;
      for (String suffix : List.of("", "b", "i", "ib")) {
        units.put(prefix + suffix, bytes);
      }
    }
    return units;
  }
}
