package credal.service;

import credal.schemas.Contamination;
import credal.schemas.Counts;
import credal.schemas.DecisionProblem;
import credal.schemas.Doubles;
import credal.schemas.Option;
import credal.schemas.ProbabilityBounds;
import credal.solver.Algorithm;
import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.InvalidProblemException;
import credal.solver.Problem;
import credal.solver.Variable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the solver's problem from its Avro record. */
final class Problems {
  private Problems() {}

  static Problem from(DecisionProblem record) {
    Problem.Builder builder =
        builder(record)
            .belief(belief(record.getBelief()))
            .costs(record.getCosts())
            .criteria(criteria(record.getCriteria()))
            .optimism(record.getOptimism())
            .algorithm(Algorithm.parse(record.getAlgorithm()))
            .intervalPrefilter(record.getIntervalPrefilter())
            .bounds(record.getBounds())
            .explain(record.getExplain())
            .shortlist(record.getShortlist())
            .questions(record.getQuestions())
            .sensitivity(record.getSensitivity())
            .tolerance(record.getTolerance());
    for (Option option : record.getOptions()) {
      builder.option(option.getName(), Doubles.toArray(option.getUtilities()));
    }
    if (record.getTree() != null) {
      builder.tree(Trees.from(record.getTree()));
    }
    if (record.getGiven() != null) {
      builder.given(record.getGiven());
    }
    if (record.getTimeLimitMillis() != null) {
      builder.timeLimit(Duration.ofMillis(record.getTimeLimitMillis()));
    }
    return builder.build();
  }

  private static Problem.Builder builder(DecisionProblem record) {
    if (record.getVariables() == null) {
      return Problem.builder(record.getStates());
    }
    if (!record.getStates().isEmpty()) {
      throw InvalidProblemException.of("variables", "states as well", "either states or variables");
    }
    return Problem.overVariables(
        record.getVariables().stream().map(v -> new Variable(v.getName(), v.getValues())).toList());
  }

  private static List<Criterion> criteria(List<String> names) {
    List<Criterion> criteria = new ArrayList<>(names.size());
    names.forEach(name -> criteria.add(Criterion.parse(name)));
    return criteria;
  }

  private static Belief belief(credal.schemas.Belief record) {
    List<Assessment> assessments = new ArrayList<>();
    for (credal.schemas.Assessment assessment : record.getAssessments()) {
      assessments.add(assessment(assessment, assessments.size()));
    }
    Belief belief =
        Belief.vacuous()
            .withAssessments(assessments)
            .withRounding(record.getRounding())
            .withDoubt(record.getDoubt());
    ProbabilityBounds intervals = record.getIntervals();
    if (intervals != null) {
      belief = belief.withIntervals(array(intervals.getLower()), array(intervals.getUpper()));
    }
    ProbabilityBounds cumulative = record.getCumulative();
    if (cumulative != null) {
      belief = belief.withCumulative(array(cumulative.getLower()), array(cumulative.getUpper()));
    }
    if (record.getPossibility() != null) {
      belief = belief.withPossibility(Doubles.toArray(record.getPossibility()));
    }
    return withBaseModels(belief, record);
  }

  /** Adds every base model that is set: the solver says so if there is more than one. */
  private static Belief withBaseModels(Belief constraints, credal.schemas.Belief record) {
    Belief belief = constraints;
    if (record.getDistributions() != null) {
      belief =
          belief.withDistributions(
              record.getDistributions().stream().map(Doubles::toArray).toList());
    }
    if (record.getMasses() != null) {
      belief =
          belief.withMasses(
              record.getMasses().stream()
                  .map(mass -> new Belief.Mass(mass.getEvent(), mass.getMass()))
                  .toList());
    }
    Contamination contamination = record.getContamination();
    if (contamination != null) {
      belief =
          belief.withContamination(
              Doubles.toArray(contamination.getDistribution()), contamination.getEpsilon());
    }
    Counts counts = record.getCounts();
    if (counts != null) {
      belief = belief.withCounts(Doubles.toArray(counts.getObserved()), counts.getStrength());
    }
    return belief;
  }

  private static Assessment assessment(credal.schemas.Assessment record, int position) {
    boolean hasGamble = record.getGamble() != null;
    if (hasGamble == (record.getEvent() != null)) {
      throw new AmbiguousAssessmentException(position, hasGamble);
    }
    Assessment assessment =
        hasGamble
            ? Assessment.ofGamble(Doubles.toArray(record.getGamble()))
            : Assessment.ofEvent(record.getEvent());
    if (record.getLower() != null) {
      assessment = assessment.atLeast(record.getLower());
    }
    if (record.getUpper() != null) {
      assessment = assessment.atMost(record.getUpper());
    }
    return record.getGiven() == null ? assessment : assessment.given(record.getGiven());
  }

  private static double @Nullable [] array(@Nullable List<Double> values) {
    return values == null ? null : Doubles.toArray(values);
  }

  /** The one fault that a record can have and the solver's types cannot. */
  static final class AmbiguousAssessmentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private AmbiguousAssessmentException(int position, boolean both) {
      super(
          "belief.assessments["
              + position
              + "]: found "
              + (both ? "both a gamble and an event" : "neither a gamble nor an event")
              + "; expected exactly one of them");
    }
  }
}
