package credal.formats.output;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Explanation;
import credal.schemas.Status;
import credal.schemas.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a result says of one option.
 *
 * @param name the option
 * @param range its expectations, if the result has bounds
 * @param reasons why each criterion that drops it does so, if the result is explained
 */
record OptionOutcome(String name, @Nullable ExpectationRange range, List<String> reasons) {
  /** Lists every option that the problem or the result names. Empty unless it was solved. */
  static List<OptionOutcome> of(DecisionResult result, @Nullable DecisionProblem problem) {
    if (result.getStatus() != Status.OK) {
      return List.of();
    }
    Set<String> names = new LinkedHashSet<>();
    if (problem != null) {
      problem.getOptions().forEach(option -> names.add(option.getName()));
    }
    Map<String, ExpectationRange> ranges = new HashMap<>();
    for (var bounds : result.getBounds()) {
      names.add(bounds.getName());
      ranges.put(bounds.getName(), ExpectationRange.of(bounds));
    }
    Map<String, List<String>> reasons = new HashMap<>();
    Explanation explanation = result.getExplanation();
    if (explanation != null) {
      explanation.getVerdicts().forEach(verdict -> names.add(verdict.getOption()));
      Reasons words = new Reasons(explanation, problem);
      for (Verdict verdict : explanation.getVerdicts()) {
        if (!verdict.getKept()) {
          reasons
              .computeIfAbsent(verdict.getOption(), name -> new ArrayList<>())
              .add(
                  KeptOptions.title(verdict.getCriterion())
                      + ": "
                      + words.whyDropped(verdict)
                      + ".");
        }
      }
    }
    result.getChoices().values().forEach(names::addAll);
    if (result.getShortlist() != null) {
      names.addAll(result.getShortlist().getOptions());
    }
    return names.stream()
        .map(
            name ->
                new OptionOutcome(name, ranges.get(name), reasons.getOrDefault(name, List.of())))
        .toList();
  }
}
