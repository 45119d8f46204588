package credal.service;

import credal.schemas.DecisionProblem;
import credal.schemas.Variable;

/** A problem's size to within a factor of ten, so that algorithms are compared on like work. */
enum SizeClass {
  TINY(1e3),
  SMALL(1e4),
  MEDIUM(1e5),
  LARGE(1e6),
  HUGE(Double.POSITIVE_INFINITY);

  private static final SizeClass[] ASCENDING = values();

  private final double largest;

  SizeClass(double largest) {
    this.largest = largest;
  }

  /**
   * Classes a problem by states &times; options &times; assessments, counting none as one. A tree's
   * nodes count as its options.
   */
  static SizeClass of(DecisionProblem problem, int nodes) {
    double size = Math.max(1, problem.getBelief().getAssessments().size());
    size *= problem.getTree() == null ? problem.getOptions().size() : nodes;
    if (problem.getVariables() == null) {
      size *= Math.max(1, problem.getStates().size());
    } else {
      for (Variable variable : problem.getVariables()) {
        size *= variable.getValues().size();
      }
    }
    int index = 0;
    while (size > ASCENDING[index].largest) {
      index++;
    }
    return ASCENDING[index];
  }
}
