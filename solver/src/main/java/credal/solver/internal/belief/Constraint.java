package credal.solver.internal.belief;

import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.Kernels;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One bound on one gamble, read as E[a] &ge; 0 for a = &plusmn;(gamble - bound) on the condition.
 * Each a(s) is widened by 4 ulps of |gamble(s)| + |bound|, so that thirds written as doubles mean
 * thirds. Nothing dense is made until it is asked for.
 */
public final class Constraint {
  public static final double WIDENING = 4 * Kernels.ULP;

  @SuppressWarnings("UnnecessaryLambda") // Its identity marks a constraint as implicit.
  private static final Supplier<String> IMPLICIT = () -> "the base model";

  private final Supplier<String> path;
  private final Supplier<String> statement;
  public final SparseGamble gamble;
  public final int @Nullable [] condition;

  /** 1 for a lower bound, and -1 for an upper one. */
  public final double sign;

  public final double bound;

  /**
   * Describes a constraint.
   *
   * @param path its place in the belief
   * @param statement what it says in words
   * @param condition the states on which it is conditional, if it is
   */
  public Constraint(
      Supplier<String> path,
      Supplier<String> statement,
      SparseGamble gamble,
      int @Nullable [] condition,
      boolean isLower,
      double bound) {
    this.path = path;
    this.statement = statement;
    this.gamble = gamble;
    this.condition = condition;
    this.sign = isLower ? 1 : -1;
    this.bound = bound;
  }

  /** Returns a part of an {@link ImplicitModel}. */
  static Constraint implicit(
      SparseGamble gamble, int @Nullable [] condition, boolean isLower, double bound) {
    return new Constraint(IMPLICIT, IMPLICIT, gamble, condition, isLower, bound);
  }

  /** Returns the same statement about another gamble and condition. */
  Constraint on(SparseGamble other, int @Nullable [] given) {
    return new Constraint(path, statement, other, given, sign > 0, bound);
  }

  public boolean isImplicit() {
    return path.equals(IMPLICIT);
  }

  public String path() {
    return path.get();
  }

  public String statement() {
    return statement.get();
  }

  /** Writes a x 2^e into an array of zeros, with e making its size 1 to 2, and returns e. */
  public int write(double[] row) {
    gamble.write(row);
    callOff(row);
    // Scaling first keeps the subtraction from overflowing.
    int first = -Math.getExponent(Math.max(Kernels.FASTEST.size(row), Math.abs(bound))) + 1;
    first = Math.min(first, Double.MAX_EXPONENT);
    double factor = Kernels.powerOfTwo(first);
    double scaledBound = factor * bound;
    for (int s = 0; s < row.length; s++) {
      double value = factor * row[s];
      row[s] = sign * (value - scaledBound) + WIDENING * (Math.abs(value) + Math.abs(scaledBound));
    }
    callOff(row);
    int second = -Math.getExponent(Kernels.FASTEST.size(row));
    factor = Kernels.powerOfTwo(second);
    for (int s = 0; s < row.length; s++) {
      row[s] *= factor;
    }
    return first + second;
  }

  /** Returns a in exact arithmetic, widened by the given share in place of the usual. */
  public BigFraction[] exactly(int states, double widening) {
    double[] values = new double[states];
    gamble.write(values);
    double[] counts = new double[states];
    Arrays.fill(counts, 1);
    callOff(counts);
    BigFraction exactBound = Fractions.of(bound);
    BigFraction[] row = new BigFraction[states];
    for (int s = 0; s < states; s++) {
      BigFraction value = Fractions.of(values[s]);
      BigFraction room = value.abs().add(exactBound.abs()).multiply(Fractions.of(widening));
      BigFraction gain = sign > 0 ? value.subtract(exactBound) : exactBound.subtract(value);
      row[s] = counts[s] == 0 ? BigFraction.ZERO : gain.add(room);
    }
    return row;
  }

  private void callOff(double[] row) {
    if (condition != null) {
      double[] whole = row.clone();
      Arrays.fill(row, 0);
      for (int s : condition) {
        row[s] = whole[s];
      }
    }
  }
}
