package credal.solver.internal.advice;

import static java.util.Objects.requireNonNull;

import credal.solver.Question;
import credal.solver.internal.belief.ChanceModel;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.Draw;
import credal.solver.internal.belief.ProbabilityIntervals;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.QuestionSubject;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.SignificantDigits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A question that could be asked, before its answers are worked out.
 *
 * @param position its place among the subjects, which breaks ties
 */
record QuestionCandidate(
    int position, QuestionSubject subject, double lower, double upper, double split) {
  /** A narrower range than this share of the gamble's own is an engine's noise. */
  private static final double PRECISE = 1e-11;

  private static final int DIGITS = 13;

  /** Returns the question about a subject, unless the belief leaves nothing to ask. */
  static Optional<QuestionCandidate> of(
      int position, QuestionSubject subject, @Nullable ChanceModel chance, CredalSet belief) {
    if (chance != null) {
      Draw.Outcome outcome = outcomeOf(subject);
      ProbabilityIntervals bounds = chance.bounds(outcome.draw());
      double lower = SignificantDigits.toDigits(bounds.lower(outcome.position()), DIGITS);
      double upper = SignificantDigits.toDigits(bounds.upper(outcome.position()), DIGITS);
      return Optional.of(
              new QuestionCandidate(
                  position,
                  subject,
                  lower,
                  upper,
                  SignificantDigits.toDigits((lower + upper) / 2, DIGITS)))
          .filter(question -> upper - lower > PRECISE);
    }
    double[] values = new double[belief.centre().length];
    subject.gamble().write(values);
    double least = Kernels.FASTEST.min(values, values.length);
    double half = Kernels.FASTEST.max(values, values.length) / 2 - least / 2;
    if (half == 0) {
      return Optional.empty();
    }
    double middle = least + half;
    Arrays.setAll(values, s -> (values[s] - middle) / half);
    double low = lowerExpectation(values, belief);
    Arrays.setAll(values, s -> -values[s]);
    double high = -lowerExpectation(values, belief);
    double lower = SignificantDigits.withinRange(middle + half * low, 2 * half);
    double upper = SignificantDigits.withinRange(middle + half * high, 2 * half);
    double split = SignificantDigits.withinRange(middle + half * ((low + high) / 2), 2 * half);
    return high - low > 2 * PRECISE && lower < upper
        ? Optional.of(new QuestionCandidate(position, subject, lower, upper, split))
        : Optional.empty();
  }

  private static double lowerExpectation(double[] gamble, CredalSet belief) {
    belief.tally().spend(4L * gamble.length);
    belief.minimise(gamble, CredalSet.NO_THRESHOLD);
    return Accurate.dot(belief.witness(), gamble);
  }

  private static Draw.Outcome outcomeOf(QuestionSubject subject) {
    return requireNonNull(requireNonNull(subject.branch()).outcome);
  }

  /** Returns the belief with an answer added. */
  CompiledBelief answered(CompiledBelief belief, boolean above) {
    ChanceModel chance = belief.chance();
    return chance != null
        ? CompiledBelief.of(chance.narrowed(outcomeOf(subject), above, split), List.of())
        : belief.with(
            new Constraint(
                () -> "answer", () -> "the answer", subject.gamble(), null, above, split));
  }

  /** Tells which answer is true under a distribution. */
  boolean isAboveUnder(double[] distribution) {
    SparseGamble gamble = subject.gamble();
    double expectation = 0;
    for (int k = 0; k < gamble.count(); k++) {
      expectation += gamble.value(k) * distribution[gamble.state(k)];
    }
    if (subject.branch() == null) {
      return expectation > split;
    }
    Draw draw = outcomeOf(subject).draw();
    return expectation > split * Arrays.stream(distribution, draw.start(), draw.end()).sum();
  }

  Question with(Question.Answer below, Question.Answer above) {
    return new Question(
        Optional.ofNullable(subject.event()),
        Optional.ofNullable(subject.gamble().dense()).map(g -> Arrays.stream(g).boxed().toList()),
        lower,
        upper,
        split,
        below,
        above,
        Optional.ofNullable(subject.branch()).map(CheckedNode::path));
  }
}
