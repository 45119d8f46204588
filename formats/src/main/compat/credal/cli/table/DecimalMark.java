package credal.cli.table;

import credal.formats.table.TableOptions;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.table.DecimalSeparator}.
 */
@Deprecated
public enum DecimalMark {
  POINT,
  COMMA;

  /** Returns the options that name this mark, or none for null. */
  public static TableOptions options(@Nullable DecimalMark mark) {
    return mark == null
        ? TableOptions.NONE
        : TableOptions.parse(Map.of("decimal-mark", List.of(mark.name())));
  }
}
