package credal.solver.blackbox;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import credal.solver.Algorithm;
import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A problem as its JSON file has it, open to the oracle and to edits. */
final class Spec {
  static final ObjectMapper JSON =
      new ObjectMapper()
          .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
          .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  String id;
  List<String> states = new ArrayList<>();
  List<Option> options = new ArrayList<>();
  boolean costs;
  Parts belief = new Parts();
  List<String> given;
  List<Criterion> criteria = List.of(Criterion.values());
  double optimism = 0.5;
  Algorithm algorithm = Algorithm.AUTO;
  boolean intervalPrefilter;
  boolean bounds = true;
  boolean explain;
  boolean sensitivity;
  double tolerance = 1e-9;

  record Option(String name, double[] utilities) {}

  record Bet(double[] gamble, List<String> event, Double lower, Double upper, List<String> given) {
    Assessment toAssessment() {
      Assessment made = gamble != null ? Assessment.ofGamble(gamble) : Assessment.ofEvent(event);
      made = lower == null ? made : made.atLeast(lower);
      made = upper == null ? made : made.atMost(upper);
      return given == null ? made : made.given(given);
    }
  }

  record Band(double[] lower, double[] upper) {}

  record Contamination(double[] distribution, double epsilon) {}

  record Counts(double[] observed, Double strength) {
    Counts {
      strength = strength == null ? 2 : strength;
    }
  }

  static final class Parts {
    List<Bet> assessments = new ArrayList<>();
    Band intervals;
    Band cumulative;
    double[] possibility;
    List<double[]> distributions;
    List<Belief.Mass> masses;
    Contamination contamination;
    Counts counts;
    double doubt = 1;

    Belief toBelief() {
      Belief made =
          Belief.vacuous()
              .withDoubt(doubt)
              .withAssessments(assessments.stream().map(Bet::toAssessment).toList());
      made = intervals == null ? made : made.withIntervals(intervals.lower, intervals.upper);
      made = cumulative == null ? made : made.withCumulative(cumulative.lower, cumulative.upper);
      made = possibility == null ? made : made.withPossibility(possibility);
      made = distributions == null ? made : made.withDistributions(distributions);
      made = masses == null ? made : made.withMasses(masses);
      made = counts == null ? made : made.withCounts(counts.observed, counts.strength);
      return contamination == null
          ? made
          : made.withContamination(contamination.distribution, contamination.epsilon);
    }
  }

  Problem toProblem() {
    return builder().build();
  }

  Problem.Builder builder() {
    Problem.Builder builder = Problem.builder(states);
    options.forEach(option -> builder.option(option.name, option.utilities));
    if (given != null) {
      builder.given(given);
    }
    return builder
        .belief(belief.toBelief())
        .costs(costs)
        .criteria(criteria)
        .optimism(optimism)
        .algorithm(algorithm)
        .intervalPrefilter(intervalPrefilter)
        .bounds(bounds)
        .explain(explain)
        .sensitivity(sensitivity)
        .tolerance(tolerance);
  }

  /** Returns a deep copy with the edit applied. */
  Spec with(Consumer<Spec> edit) {
    Spec copy = JSON.convertValue(this, Spec.class);
    edit.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    return JSON.valueToTree(this).toString();
  }
}
