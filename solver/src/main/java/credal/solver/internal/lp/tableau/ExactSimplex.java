package credal.solver.internal.lp.tableau;

import static credal.solver.internal.lp.tableau.Tableau.NONE;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The simplex method without rounding, for the questions that floating point leaves open. It pivots
 * on integers over one common denominator (Edmonds), so it takes no greatest common divisors. Row i
 * says: denominator &times; basic variable i = row[last] - &Sigma; row[j] x[j].
 */
public final class ExactSimplex implements AutoCloseable {
  private static final int OBJECTIVE = Integer.MAX_VALUE;
  private static final int BYTES_A_NUMBER = 64;

  private final Polytope polytope;
  private final Tally tally;
  private final int last;
  private final List<BigInteger[]> rows = new ArrayList<>();
  private final List<Integer> basic = new ArrayList<>();
  private final int[] nonbasic;

  /** For each slack, the integer by which its constraint was multiplied. */
  private final List<BigInteger> factors = new ArrayList<>();

  private BigInteger denominator = BigInteger.ONE;
  private long bytes;

  /** The last row that could rise no further, whose cells are multipliers, and its own factor. */
  private BigInteger[] proof = new BigInteger[0];

  private BigInteger proofFactor = BigInteger.ONE;
  private int proofVariable = OBJECTIVE;

  ExactSimplex(Polytope polytope, double widening, Tally tally) {
    this.polytope = polytope;
    this.tally = tally;
    last = polytope.weights;
    nonbasic = new int[last];
    Arrays.setAll(nonbasic, j -> j);
    Base base = polytope.base;
    reserve(base.blocks() + polytope.rows());
    double[] given = new double[polytope.states];
    double[] ones = new double[polytope.givenStates()];
    Arrays.fill(ones, 1);
    polytope.extend(ones, 1, given);
    addEquality(base.costs(Fractions.of(given)), BigInteger.ONE);
    double[] masses = new double[base.blocks()];
    Arrays.setAll(masses, base::mass);
    BigFraction total =
        Arrays.stream(Fractions.of(masses)).reduce(BigFraction.ZERO, BigFraction::add);
    for (int block = 1; block < base.blocks(); block++) {
      BigFraction mass = Fractions.of(masses[block]);
      BigFraction[] costs = new BigFraction[last];
      Arrays.fill(costs, mass.negate());
      Arrays.fill(costs, base.blockStart(block), base.blockStart(block + 1), total.subtract(mass));
      addEquality(costs, BigInteger.ZERO);
    }
    polytope.constraints.forEach(
        constraint -> require(constraint.exactly(polytope.states, widening)));
  }

  /** Starts feasible, on a polytope that was found consistent, though perhaps by an ulp. */
  public static ExactSimplex feasible(Tableau near, Tally tally) {
    for (int times = 1; times <= 2; times++) {
      ExactSimplex exact = new ExactSimplex(near.polytope, times * Constraint.WIDENING, tally);
      exact.moveTo(near);
      if (exact.restoreFeasibility()) {
        return exact;
      }
      exact.close();
    }
    throw new IllegalStateException("a consistent belief has no exact solution");
  }

  /** Takes on the basis that floating point found, which leaves few pivots to make. */
  void moveTo(Tableau near) {
    boolean[] wanted = near.basis();
    for (int c = 0; c < last; c++) {
      for (int r = 0; r < rows.size() && nonbasic[c] != NONE && wanted[nonbasic[c]]; r++) {
        if (!wanted[basic.get(r)] && rows.get(r)[c].signum() != 0) {
          pivot(r, c);
        }
      }
    }
  }

  /** Adds the constraint that a gamble on all states has no negative expectation. */
  public void require(BigFraction[] gamble) {
    int variable = last + factors.size();
    factors.add(addRow(polytope.base.costs(gamble), variable));
  }

  /** Makes the basis feasible, or returns false and leaves the proof that none is. */
  public boolean restoreFeasibility() {
    for (int i = 0; i < rows.size(); i++) {
      if (!raise(i)) {
        proof = rows.get(i);
        proofVariable = basic.get(i);
        proofFactor = BigInteger.ONE.shiftLeft(proofVariable < last ? 0 : bitsOf(proofVariable));
        return false;
      }
    }
    return true;
  }

  private int bitsOf(int slack) {
    return factors.get(slack - last).bitLength();
  }

  /** Returns the least expectation of a gamble on all states. The basis must be feasible. */
  public BigFraction minimise(BigFraction[] gamble) {
    BigFraction[] costs = polytope.base.costs(gamble);
    Arrays.setAll(costs, j -> costs[j].negate());
    proofFactor = addRow(costs, OBJECTIVE);
    proofVariable = OBJECTIVE;
    int row = rows.size() - 1;
    raise(row);
    basic.remove(row);
    proof = rows.remove(row);
    return new BigFraction(proof[last].negate(), denominator.multiply(proofFactor));
  }

  /** Tells whether a gamble on all states has a negative expectation at the vertex. */
  public boolean isNegative(BigFraction[] gamble) {
    BigFraction[] costs = polytope.base.costs(gamble);
    BigFraction total = BigFraction.ZERO;
    for (int i = 0; i < rows.size(); i++) {
      if (basic.get(i) < last) {
        total = total.add(costs[basic.get(i)].multiply(rows.get(i)[last]));
      }
    }
    return total.getNumerator().signum() < 0;
  }

  public void readWeights(double[] weights) {
    Arrays.fill(weights, 0);
    for (int i = 0; i < rows.size(); i++) {
      if (basic.get(i) < last) {
        weights[basic.get(i)] = Fractions.round(rows.get(i)[last], denominator);
      }
    }
  }

  /** Writes the last proof's multipliers: for the polytope's scaled rows, then for those added. */
  public void readMultipliers(double[] multipliers) {
    Arrays.fill(multipliers, 0);
    for (int j = 0; j < last; j++) {
      readMultiplier(nonbasic[j], proof[j], multipliers);
    }
    readMultiplier(proofVariable, denominator, multipliers);
  }

  private void readMultiplier(int variable, BigInteger cell, double[] multipliers) {
    if (variable >= last && variable != OBJECTIVE) {
      int slack = variable - last;
      int exponent = slack < polytope.rows() ? polytope.exponents[slack] : 0;
      multipliers[slack] =
          Fractions.round(
              cell.multiply(factors.get(slack)).shiftLeft(Math.max(0, -exponent)),
              denominator.multiply(proofFactor).shiftLeft(Math.max(0, exponent)));
    }
  }

  /** Returns how far short of zero the proof of infeasibility leaves its row. */
  double shortfall() {
    return Fractions.round(proof[last].negate(), denominator.multiply(proofFactor));
  }

  @Override
  public void close() {
    tally.budget.release(bytes);
    bytes = 0;
  }

  private void addEquality(BigFraction[] costs, BigInteger total) {
    BigInteger factor = addRow(costs, NONE);
    BigInteger[] row = rows.get(rows.size() - 1);
    row[last] = row[last].subtract(total.multiply(factor).multiply(denominator));
    int c = 0;
    while (row[c].signum() == 0 || nonbasic[c] == NONE) {
      c++;
    }
    pivot(rows.size() - 1, c);
  }

  /** Adds a variable equal to the costs' total times an integer, and returns that integer. */
  private BigInteger addRow(BigFraction[] costs, int variable) {
    reserve(rows.size() + 1);
    BigInteger factor = BigInteger.ONE;
    for (BigFraction cost : costs) {
      // Every denominator is a power of two.
      factor = factor.max(cost.getDenominator());
    }
    BigInteger[] row = new BigInteger[last + 1];
    Arrays.fill(row, BigInteger.ZERO);
    for (int j = 0; j < last; j++) {
      if (nonbasic[j] != NONE && nonbasic[j] < last) {
        row[j] = integer(costs[nonbasic[j]], factor).multiply(denominator).negate();
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      tally.budget.check();
      if (basic.get(i) < last) {
        BigInteger cost = integer(costs[basic.get(i)], factor);
        BigInteger[] other = rows.get(i);
        Arrays.setAll(row, j -> row[j].add(cost.multiply(other[j])));
      }
    }
    rows.add(row);
    basic.add(variable);
    return factor;
  }

  private static BigInteger integer(BigFraction cost, BigInteger factor) {
    return cost.getNumerator().multiply(factor.divide(cost.getDenominator()));
  }

  /** Raises a slack to zero or the objective to its top, and returns false if it stops short. */
  private boolean raise(int row) {
    boolean toTop = basic.get(row) == OBJECTIVE;
    int stalls = 0;
    while (toTop || rows.get(row)[last].signum() < 0) {
      int c = entering(rows.get(row), stalls > rows.size());
      if (c == NONE) {
        return false;
      }
      int r = leaving(c, toTop ? NONE : row);
      stalls = rows.get(r)[last].signum() == 0 ? stalls + 1 : 0;
      tally.iterations++;
      pivot(r, c);
    }
    return true;
  }

  /** Takes the largest gain for a unit of a variable, or under Bland's rule the first. */
  private int entering(BigInteger[] row, boolean bland) {
    int best = NONE;
    for (int j = 0; j < last; j++) {
      if (nonbasic[j] != NONE && row[j].signum() < 0) {
        boolean better =
            best == NONE || (bland ? nonbasic[j] < nonbasic[best] : gain(row, j) > gain(row, best));
        best = better ? j : best;
      }
    }
    return best;
  }

  /** Returns a cell's binary logarithm, undoing the scale of a slack. */
  private int gain(BigInteger[] row, int j) {
    int variable = nonbasic[j];
    int slack = variable - last;
    int exponent = slack >= 0 && slack < polytope.rows() ? polytope.exponents[slack] : 0;
    return row[j].bitLength() + (slack < 0 ? 0 : bitsOf(variable) - exponent);
  }

  /**
   * Finds the feasible row that first blocks column c, unless the raised row gets to zero first.
   */
  private int leaving(int c, int raised) {
    int best = raised;
    for (int i = 0; i < rows.size(); i++) {
      BigInteger[] row = rows.get(i);
      if (basic.get(i) == OBJECTIVE || row[c].signum() <= 0 || row[last].signum() < 0) {
        continue;
      }
      if (best == NONE) {
        best = i;
        continue;
      }
      BigInteger[] rival = rows.get(best);
      int order = row[last].multiply(rival[c].abs()).compareTo(rival[last].abs().multiply(row[c]));
      if (order < 0 || (order == 0 && best != raised && basic.get(i) < basic.get(best))) {
        best = i;
      }
    }
    if (best == NONE) {
      throw new IllegalStateException("a bounded program came out unbounded");
    }
    return best;
  }

  private void pivot(int r, int c) {
    BigInteger[] pivotRow = rows.get(r);
    BigInteger pivot = pivotRow[c].abs();
    BigInteger previous = denominator;
    denominator = pivot;
    reserve(rows.size());
    boolean negative = pivotRow[c].signum() < 0;
    pivotRow[c] = basic.get(r) == NONE ? BigInteger.ZERO : previous;
    if (negative) {
      Arrays.setAll(pivotRow, j -> pivotRow[j].negate());
    }
    for (int i = 0; i < rows.size(); i++) {
      if (i != r) {
        tally.budget.check();
        BigInteger[] row = rows.get(i);
        BigInteger factor = row[c];
        row[c] = BigInteger.ZERO;
        Arrays.setAll(
            row,
            j -> row[j].multiply(pivot).subtract(factor.multiply(pivotRow[j])).divide(previous));
      }
    }
    int entering = nonbasic[c];
    nonbasic[c] = basic.set(r, entering);
  }

  /** Keeps the memory claimed in step with the numbers, which grow as the denominator does. */
  private void reserve(int rowCount) {
    long needed = rowCount * (last + 1L) * (BYTES_A_NUMBER + denominator.bitLength() / Byte.SIZE);
    if (needed > bytes) {
      tally.budget.reserve(needed - bytes);
      bytes = needed;
    }
  }
}
