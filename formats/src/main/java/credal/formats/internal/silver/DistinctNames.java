package credal.formats.internal.silver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells apart names that are empty or repeat, by numbering them. */
final class DistinctNames {
  private DistinctNames() {}

  /** Calls an empty name after the noun and its position. A name that is alone stays as it is. */
  static List<String> of(List<? extends @Nullable String> names, String noun) {
    List<String> labels = names.stream().map(DistinctNames::oneLine).toList();
    Map<String, Integer> counts = new HashMap<>();
    labels.forEach(label -> counts.merge(label, 1, Integer::sum));
    Set<String> taken = new HashSet<>(labels);
    List<String> distinct = new ArrayList<>();
    for (String label : labels) {
      String name = label;
      if (label.isEmpty() || counts.getOrDefault(label, 0) > 1) {
        int position = distinct.size() + 1;
        name = label.isEmpty() ? noun + " " + position : label + " (" + position + ")";
        while (!taken.add(name)) {
          name += "'";
        }
      }
      distinct.add(name);
    }
    return distinct;
  }

  /** A label may be broken over lines to fit the drawing. */
  static String oneLine(@Nullable String label) {
    return label == null ? "" : label.replaceAll("(?U)\\s+", " ").strip();
  }
}
