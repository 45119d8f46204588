package credal.solver.internal.belief;

import credal.solver.internal.support.Tally;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The distributions that fit a belief, after any conditioning. A gamble has one number for each
 * given state. An instance serves one thread, and its answer holds until the next question.
 */
public interface CredalSet {
  /** The threshold that asks for the lower expectation itself. */
  double NO_THRESHOLD = Double.NaN;

  /** How far, in total variation, a witness may lie from the set. */
  double WITNESS_ERROR = 1e-12;

  /**
   * Closes in on the gamble's lower expectation, until the floor is above the threshold or the
   * ceiling is not; with no threshold, until they nearly meet.
   */
  void minimise(double[] gamble, double threshold);

  /** Tells whether the gamble's lower expectation is above the threshold. */
  default boolean exceeds(double[] gamble, double threshold) {
    minimise(gamble, threshold);
    return floor() > threshold;
  }

  /** Returns a proven lower bound on the lower expectation. */
  double floor();

  /** Returns a proven upper bound on it. */
  double ceiling();

  /** Returns the distribution behind a finite ceiling. Do not change it. */
  double[] witness();

  /** Returns the witness before conditioning, as weights of the base. */
  double[] weights();

  /** Returns the proof of a finite floor, in the units of the gamble and of each constraint. */
  Map<Constraint, Double> multipliers();

  /** Returns the lower expectation without rounding, to settle a doubt. Not for a fork. */
  BigFraction exactMinimum(BigFraction[] gamble);

  /** Returns a distribution well within the set. Do not change it. */
  double[] centre();

  /** Returns a polytope that holds the set, if one is worth finding for so many questions. */
  default @Nullable Enclosure enclosure(int questions) {
    return Enclosure.ofLowerProbabilities(this, questions);
  }

  /**
   * Tells whether every answer is an exact minimum that costs about as much as reading the gamble.
   */
  default boolean isClosedForm() {
    return false;
  }

  /** Tells whether a witness tends to lie far below the threshold that it was sought for. */
  default boolean hasDeepWitnesses() {
    return false;
  }

  /** Returns the counters of this instance's thread. */
  Tally tally();

  /** Returns the same set, for another thread. */
  CredalSet fork();
}
