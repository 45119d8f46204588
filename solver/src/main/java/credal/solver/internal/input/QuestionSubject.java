package credal.solver.internal.input;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.SparseGamble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a question may ask about.
 *
 * @param event the states as the user named them, unless it is a gamble
 * @param gamble the gamble, or the event's indicator
 */
public record QuestionSubject(@Nullable List<String> event, SparseGamble gamble) {
  /** Returns each distinct event or gamble that is assessed outright, but for single states. */
  public static List<QuestionSubject> assessedIn(
      List<AssessmentInput> assessments, InputChecker check) {
    List<QuestionSubject> subjects = new ArrayList<>();
    Set<ArrayKey> seen = new HashSet<>();
    for (AssessmentInput assessment : assessments) {
      if (assessment.condition() != null) {
        continue;
      }
      double[] gamble = assessment.gamble();
      if (gamble == null) {
        int[] states = check.event("event", requireNonNull(assessment.event()));
        Arrays.sort(states);
        if (states.length > 1 && seen.add(new ArrayKey(states))) {
          subjects.add(new QuestionSubject(assessment.event(), SparseGamble.ofEvent(states)));
        }
      } else if (seen.add(
          new ArrayKey(Arrays.stream(gamble).map(value -> value + 0.0).toArray()))) {
        subjects.add(new QuestionSubject(null, SparseGamble.of(gamble)));
      }
    }
    return subjects;
  }
}
