package credal.solver.internal.criteria;

import credal.solver.internal.support.Fractions;
import org.apache.commons.math3.fraction.BigFraction;

/** A number for each option, where more is better, known closely at once and exactly on demand. */
public interface Scores {
  /** Returns a number that the score is at least. */
  double low(int option);

  /** Returns a number that the score is at most. */
  double high(int option);

  BigFraction exact(int option);

  /** Works out the scores of these options, on all idle cores. */
  default void prepare(int[] options) {}

  /** Returns share x these + (1 - share) x the others. */
  default Scores blend(double share, Scores others) {
    Scores these = this;
    if (share == 0 || share == 1) {
      return share == 0 ? others : these;
    }
    return new Scores() {
      @Override
      public double low(int option) {
        return mix(these.low(option), others.low(option), -1);
      }

      @Override
      public double high(int option) {
        return mix(these.high(option), others.high(option), 1);
      }

      private double mix(double one, double other, double outward) {
        double rounding = 2 * Math.ulp(Math.max(Math.abs(one), Math.abs(other)));
        return share * one + (1 - share) * other + outward * rounding;
      }

      @Override
      public BigFraction exact(int option) {
        BigFraction other = others.exact(option);
        return other.add(these.exact(option).subtract(other).multiply(Fractions.of(share)));
      }

      @Override
      public void prepare(int[] options) {
        these.prepare(options);
        others.prepare(options);
      }
    };
  }
}
