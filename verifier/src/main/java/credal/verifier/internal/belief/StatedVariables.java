package credal.verifier.internal.belief;

import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.DecisionProblem;
import credal.schemas.Variable;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spells out the states that a problem's variables make. */
public final class StatedVariables {
  private static final int MOST_STATES = 1_000_000;

  private StatedVariables() {}

  public static DistinctNames states(DecisionProblem problem) {
    if (problem.getVariables() == null) {
      return new DistinctNames("state", problem.getStates());
    }
    require(problem.getStates().isEmpty(), "the problem has both states and variables");
    List<String> names = List.of("");
    for (Variable variable : problem.getVariables()) {
      require(
          (long) names.size() * variable.getValues().size() <= MOST_STATES,
          "the variables have more than " + MOST_STATES + " combinations");
      List<String> longer = new ArrayList<>();
      for (String start : names) {
        for (String value : variable.getValues()) {
          longer.add(start + (start.isEmpty() ? "" : ",") + variable.getName() + "=" + value);
        }
      }
      names = longer;
    }
    Map<String, BitSet> byTerm = new HashMap<>();
    for (int state = 0; state < names.size(); state++) {
      for (String term : names.get(state).split(",", -1)) {
        byTerm.computeIfAbsent(term, unseen -> new BitSet()).set(state);
      }
    }
    int count = names.size();
    return new DistinctNames("state", names, part -> matching(part, byTerm, count));
  }

  private static List<Integer> matching(String part, Map<String, BitSet> byTerm, int count) {
    BitSet states = new BitSet();
    states.set(0, count);
    for (String term : part.split(",", -1)) {
      BitSet having =
          byTerm.getOrDefault(term, byTerm.get(term.strip().replaceFirst("\\s*=\\s*", "=")));
      if (having == null) {
        throw new Rejection("the problem has no state with " + term);
      }
      states.and(having);
    }
    return states.stream().boxed().toList();
  }
}
