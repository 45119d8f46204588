package credal.cli.internal.option;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Hands flags on in the form that query parameters have too. */
final class GivenFlags {
  private GivenFlags() {}

  /** Returns the values of each flag that was given, by its name without the dashes. */
  static Map<String, List<String>> of(CommandSpec flags) {
    Map<String, List<String>> given = new HashMap<>();
    for (OptionSpec flag : flags.options()) {
      Object value = flag.getValue();
      if (value != null) {
        List<?> values = value instanceof List<?> several ? several : List.of(value);
        given.put(flag.longestName().substring(2), values.stream().map(Object::toString).toList());
      }
    }
    return given;
  }
}
