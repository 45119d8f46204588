package credal.solver.internal.lp;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.lp.certificate.SparseRows;
import credal.solver.internal.support.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A member of the belief that gives the condition no probability. Any weights at all, mixed with
 * enough of it, meet each constraint that it meets with room, and keep their conditional
 * distribution. So only the other constraints bear on the conditioned set, and they are usually
 * few.
 */
final class NullMember {
  private final Base base;
  private final SparseRows rows;
  private final double[] weights;
  private final double[] slacks;

  private NullMember(Base base, SparseRows rows, double[] weights) {
    this.base = base;
    this.rows = rows;
    this.weights = weights;
    slacks = slacksOf(weights);
  }

  /** Returns nothing if the weights miss a constraint by however little. */
  static Optional<NullMember> of(Base base, SparseRows rows, double[] weights) {
    return Optional.of(new NullMember(base, rows, weights))
        .filter(member -> Arrays.stream(member.slacks).allMatch(slack -> slack >= 0));
  }

  private double[] slacksOf(double[] some) {
    double[] masses = new double[base.states()];
    base.distribution(some, masses);
    double[] out = new double[rows.constraints.size()];
    rows.newArithmetic().slacks(masses, out);
    return out;
  }

  /** Returns the constraints that it meets with no room. */
  List<Constraint> tight() {
    return IntStream.range(0, slacks.length)
        .filter(i -> slacks[i] == 0)
        .mapToObj(rows.constraints::get)
        .toList();
  }

  /** Adds enough of itself to weights that meet the tight constraints, so that they meet all. */
  void mixInto(double[] other) {
    double[] own = slacksOf(other);
    double times = 0;
    for (int i = 0; i < own.length; i++) {
      times = slacks[i] > 0 ? Math.max(times, -2 * own[i] / slacks[i]) : times;
    }
    Kernels.FASTEST.addScaled(times, weights, other, other.length);
  }
}
