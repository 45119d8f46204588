package credal.cli.json;

import credal.json.ParsedRecord;
import org.jspecify.annotations.Nullable;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link ParsedRecord}.
 */
@Deprecated
public record Parsed<T>(T record, @Nullable String fault, boolean malformed) {
  public T whole() {
    if (fault != null) {
      throw new BadJsonException(fault);
    }
    return record;
  }
}
