package credal.formats.output;

import static java.util.Comparator.comparingInt;

import credal.schemas.DecisionResult;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The options that one criterion keeps.
 *
 * @param criterion its name in a result
 * @param kept in the problem's order
 */
record KeptOptions(String criterion, Set<String> kept) {
  private static final Map<String, String> TITLES = new LinkedHashMap<>();

  static {
    TITLES.put("MAXIMALITY", "Maximality");
    TITLES.put("INTERVAL_DOMINANCE", "Interval dominance");
    TITLES.put("E_ADMISSIBILITY", "E-admissibility");
    TITLES.put("GAMMA_MAXIMIN", "Gamma-maximin");
    TITLES.put("GAMMA_MAXIMAX", "Gamma-maximax");
    TITLES.put("HURWICZ", "Hurwicz");
    TITLES.put("MINIMAX_REGRET", "Minimax regret");
  }

  static final List<String> CRITERIA = List.copyOf(TITLES.keySet());

  /** Returns a result's choices in a fixed order, since a map on the wire has none. */
  static List<KeptOptions> of(DecisionResult result) {
    return result.getChoices().entrySet().stream()
        .map(entry -> new KeptOptions(entry.getKey(), new LinkedHashSet<>(entry.getValue())))
        .sorted(comparingInt(choice -> CRITERIA.indexOf(choice.criterion)))
        .toList();
  }

  String title() {
    return title(criterion);
  }

  static String title(String criterion) {
    return TITLES.getOrDefault(criterion, criterion);
  }
}
