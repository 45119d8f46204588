package credal.cli.bench;

import credal.solver.Generator;
import credal.solver.Problem;

/** The sizes of a generated problem, and how many of its options each criterion keeps. */
public record Shape(int states, int assessments, int options, int maximal, int intervalDominant) {
  /** Returns the problem of this shape that the seed picks. */
  public Problem generate(long seed) {
    return Generator.of(states, assessments, options, maximal, intervalDominant).generate(seed);
  }

  @Override
  public String toString() {
    return "%s states, %s assessments, %s options, %s maximal, %s interval dominant"
        .formatted(states, assessments, options, maximal, intervalDominant);
  }
}
