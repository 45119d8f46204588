package credal.solver.internal.lp.interior;

import credal.solver.internal.support.Kernels;
import java.util.Arrays;

/** Where a primal-dual method stands: the variables x and their dual slacks z. */
public final class Iterate {
  private static final Kernels KERNELS = Kernels.FASTEST;

  public final double[] xBasic;
  public final double[] xNonbasic;
  final double[] zBasic;
  final double[] zNonbasic;

  Iterate(int rows, int columns) {
    xBasic = new double[rows];
    xNonbasic = new double[columns];
    zBasic = new double[rows];
    zNonbasic = new double[columns];
  }

  /** Moves to the standard start, which is positive but not feasible. */
  void reset() {
    Arrays.fill(xBasic, 1);
    Arrays.fill(xNonbasic, 1);
    Arrays.fill(zBasic, 1);
    Arrays.fill(zNonbasic, 1);
  }

  int size() {
    return xBasic.length + xNonbasic.length;
  }

  /** Returns x . z, which at a feasible point is the primal value less the dual. */
  double gap() {
    return KERNELS.dot(xBasic, zBasic, xBasic.length)
        + KERNELS.dot(xNonbasic, zNonbasic, xNonbasic.length);
  }

  /** Returns how many times the way to the target x can go and stay positive. */
  double primalRoom(Iterate target) {
    return room(xBasic, target.xBasic, xNonbasic, target.xNonbasic);
  }

  double dualRoom(Iterate target) {
    return room(zBasic, target.zBasic, zNonbasic, target.zNonbasic);
  }

  private static double room(double[] from, double[] to, double[] alsoFrom, double[] alsoTo) {
    double least = Math.min(KERNELS.leastRatio(to, from), KERNELS.leastRatio(alsoTo, alsoFrom));
    return least < 1 ? 1 / (1 - least) : Double.POSITIVE_INFINITY;
  }

  void movePrimal(Iterate target, double share) {
    KERNELS.moveToward(xBasic, target.xBasic, share);
    KERNELS.moveToward(xNonbasic, target.xNonbasic, share);
  }

  void moveDual(Iterate target, double share) {
    KERNELS.moveToward(zBasic, target.zBasic, share);
    KERNELS.moveToward(zNonbasic, target.zNonbasic, share);
  }
}
