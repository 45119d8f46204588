package credal.solver.blackbox;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The set {x >= 0 : each row . x >= 0, norm . x = 1}, searched by the simplex method in whole
 * numbers, with Bland's rule.
 *
 * <p>Row i of the table reads: divisor * basic[i] + sum_j table[i][j] * nonbasic[j] =
 * table[i][width]. The last row is the objective.
 */
final class ExactLp {
  private final int width;
  private final int height;
  private final BigInteger[][] table;
  private final int[] basic;
  private final int[] nonbasic;
  private final boolean feasible;
  private BigInteger divisor = BigInteger.ONE;

  ExactLp(List<BigFraction[]> rows, BigFraction[] norm) {
    width = norm.length;
    height = rows.size() + 1;
    table = new BigInteger[height + 1][];
    for (int i = 0; i < rows.size(); i++) {
      table[i] = whole(Exact.negate(rows.get(i)), BigInteger.ZERO);
    }
    table[height - 1] = whole(norm, Exact.commonDenominator(norm));
    nonbasic = IntStream.range(0, width).toArray();
    basic = IntStream.range(width, width + height).toArray();
    // Starts at the origin, with norm . x <= 1. Once that row's slack leaves, it never re-enters.
    feasible = maximum(norm).equals(BigFraction.ONE);
  }

  boolean feasible() {
    return feasible;
  }

  BigFraction maximum(BigFraction[] objective) {
    BigInteger[] gain = whole(objective, BigInteger.ZERO);
    BigInteger[] goal = new BigInteger[width + 1];
    for (int j = 0; j <= width; j++) {
      boolean structural = j < width && nonbasic[j] < width;
      goal[j] = structural ? gain[nonbasic[j]].multiply(divisor).negate() : BigInteger.ZERO;
      for (int i = 0; i < height; i++) {
        if (basic[i] < width) {
          goal[j] = goal[j].add(gain[basic[i]].multiply(table[i][j]));
        }
      }
    }
    table[height] = goal;
    for (int column = entering(); column >= 0; column = entering()) {
      pivot(leaving(column), column);
    }
    return new BigFraction(goal[width], divisor.multiply(Exact.commonDenominator(objective)));
  }

  private int entering() {
    int best = -1;
    for (int j = 0; j < width; j++) {
      boolean improves = table[height][j].signum() < 0 && nonbasic[j] != width + height - 1;
      if (improves && (best < 0 || nonbasic[j] < nonbasic[best])) {
        best = j;
      }
    }
    return best;
  }

  private int leaving(int column) {
    int best = -1;
    for (int i = 0; i < height; i++) {
      if (table[i][column].signum() > 0 && (best < 0 || blocksSooner(i, best, column))) {
        best = i;
      }
    }
    return best;
  }

  private boolean blocksSooner(int row, int other, int column) {
    int order =
        table[row][width]
            .multiply(table[other][column])
            .compareTo(table[other][width].multiply(table[row][column]));
    return order < 0 || (order == 0 && basic[row] < basic[other]);
  }

  private void pivot(int row, int column) {
    BigInteger pivot = table[row][column];
    for (int i = 0; i <= height; i++) {
      if (i != row) {
        BigInteger factor = table[i][column];
        for (int j = 0; j <= width; j++) {
          table[i][j] =
              table[i][j].multiply(pivot).subtract(factor.multiply(table[row][j])).divide(divisor);
        }
        table[i][column] = factor.negate();
      }
    }
    table[row][column] = divisor;
    divisor = pivot;
    int left = basic[row];
    basic[row] = nonbasic[column];
    nonbasic[column] = left;
  }

  private BigInteger[] whole(BigFraction[] values, BigInteger last) {
    BigInteger scale = Exact.commonDenominator(values);
    BigInteger[] row = new BigInteger[width + 1];
    Arrays.setAll(
        row,
        j ->
            j == width
                ? last
                : values[j].getNumerator().multiply(scale.divide(values[j].getDenominator())));
    return row;
  }
}
