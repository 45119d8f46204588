package credal.solver.internal.input;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.ChanceModel;
import credal.solver.internal.belief.Draw;
import credal.solver.internal.belief.History;
import credal.solver.internal.belief.SparseGamble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a question may ask about.
 *
 * @param event the states as the user named them, if it is an event
 * @param gamble the gamble, or the indicator of the event or the branch
 * @param branch the child of a chance node, if it is one
 */
public record QuestionSubject(
    @Nullable List<String> event, SparseGamble gamble, @Nullable CheckedNode branch) {
  /** Returns the subjects other than single states. */
  public static List<QuestionSubject> of(Compilation compiled, InputChecker check) {
    List<QuestionSubject> subjects = new ArrayList<>();
    ChanceModel chance = compiled.belief().chance();
    if (chance != null) {
      addBranches(requireNonNull(compiled.tree()), chance, new BitSet(), check, subjects);
      return subjects;
    }
    Set<ArrayKey> seen = new HashSet<>();
    for (AssessmentInput assessment : compiled.outright()) {
      double[] gamble = assessment.gamble();
      if (gamble == null) {
        addEvent(requireNonNull(assessment.event()), seen, check, subjects);
      } else if (seen.add(
          new ArrayKey(Arrays.stream(gamble).map(value -> value + 0.0).toArray()))) {
        subjects.add(new QuestionSubject(null, SparseGamble.of(gamble), null));
      }
    }
    if (compiled.tree() != null && check.states instanceof Combinations all) {
      all.singleValues().forEach(value -> addEvent(List.of(value), seen, check, subjects));
    }
    return subjects;
  }

  private static void addEvent(
      List<String> event, Set<ArrayKey> seen, InputChecker check, List<QuestionSubject> subjects) {
    int[] states = check.event("event", event);
    Arrays.sort(states);
    if (states.length > 1 && seen.add(new ArrayKey(states))) {
      subjects.add(new QuestionSubject(event, SparseGamble.ofEvent(states), null));
    }
  }

  private static void addBranches(
      CheckedNode node,
      ChanceModel chance,
      BitSet seen,
      InputChecker check,
      List<QuestionSubject> subjects) {
    Draw draw = node.draw;
    if (draw != null && !seen.get(draw.index)) {
      seen.set(draw.index);
      List<CheckedNode> open =
          node.children.stream()
              .filter(
                  child -> !chance.bounds(draw).isExact(requireNonNull(child.outcome).position()))
              .toList();
      // With two, the question about one is the mirror image of that about the other.
      for (CheckedNode branch : open.size() == 2 ? open.subList(0, 1) : open) {
        History leaves = requireNonNull(branch.outcome).history();
        check.claim(TreeChecker.BYTES_A_NODE + (long) Integer.BYTES * (leaves.end - leaves.start));
        subjects.add(
            new QuestionSubject(null, SparseGamble.ofRange(leaves.start, leaves.end), branch));
      }
    }
    node.children.forEach(child -> addBranches(child, chance, seen, check, subjects));
  }
}
