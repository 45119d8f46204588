package credal.server.internal.message;

import credal.formats.input.ProblemOverrides;
import credal.formats.table.TableOptions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A request's query parameters, which are named as the flags of {@code credal solve}.
 *
 * @param overrides what takes the place of the problem's own fields
 * @param tableOptions how to read a table
 */
public record Query(ProblemOverrides overrides, TableOptions tableOptions) {
  private static final List<String> NAMES =
      Stream.concat(ProblemOverrides.NAMES.stream(), TableOptions.NAMES.stream()).toList();

  private static final Query NONE = new Query(ProblemOverrides.parse(Map.of()), TableOptions.NONE);

  /**
   * Reads the parameters.
   *
   * @throws RefusalException if one is unknown, or has a value of the wrong kind
   */
  public static Query parse(Map<String, List<String>> parameters) {
    if (parameters.isEmpty()) {
      return NONE;
    }
    for (String name : parameters.keySet()) {
      if (!NAMES.contains(name)) {
        throw new RefusalException(
            400,
            "query: found the parameter '%s'; expected one of %s"
                .formatted(name, String.join(", ", NAMES)));
      }
    }
    try {
      return new Query(ProblemOverrides.parse(parameters), TableOptions.parse(parameters));
    } catch (IllegalArgumentException e) {
      throw new RefusalException(400, "query: " + e.getMessage());
    }
  }
}
