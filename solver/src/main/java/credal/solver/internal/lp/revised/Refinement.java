package credal.solver.internal.lp.revised;

import credal.solver.internal.lp.certificate.RowArithmetic;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import java.util.Arrays;

/**
 * Iterative refinement of a direct program (Gleixner, Steffy and Wolter, 2016). It measures the
 * present solution against the original constraints in twice the precision, and restates the
 * program so that the solution's errors are all that is left to solve for. Nearly dependent rows,
 * such as moments, need this: their multipliers are large and cancel.
 */
final class Refinement {
  private final DirectProgram program;
  private final Basis basis;
  private final RowArithmetic arithmetic;
  private final double[] lower;
  private final double[] upper;

  /** Each variable's cost is the multiplier that it had, plus what all those left of the gamble. */
  private final double[] settled;

  private final double[] rest;
  private final double[] byConstraint;
  private final double[] tails;

  Refinement(DirectProgram program) {
    this.program = program;
    basis = program.basis;
    arithmetic = program.rows.newArithmetic();
    lower = basis.lower.clone();
    upper = basis.upper.clone();
    settled = new double[basis.variables()];
    rest = new double[program.rows.states];
    byConstraint = new double[program.polytope.rows()];
    tails = new double[byConstraint.length];
  }

  /** Goes back to the program's own bounds, and to no costs. */
  void undo() {
    for (StructuredProgram.RangeVariable variable : program.bounded) {
      basis.lower[variable.index()] = lower[variable.index()];
      basis.upper[variable.index()] = upper[variable.index()];
    }
    Arrays.fill(basis.costs, 0);
    Arrays.fill(settled, 0);
  }

  /**
   * Moves each row's bounds to where its widened constraints truly lie, and the point with them.
   */
  void refineBounds(double tolerance) {
    basis.reinvert();
    basis.correct(true);
    double[] masses = Arrays.copyOf(basis.values, rest.length);
    arithmetic.slacks(masses, byConstraint);
    for (StructuredProgram.RangeVariable variable : program.bounded) {
      int v = variable.index();
      if (v >= basis.columns) {
        double value = basis.accurateValue(v);
        if (variable.lower() != ConstraintPair.NONE) {
          double bound = value - slack(variable, variable.lower());
          basis.lower[v] = bound + Kernels.ULP * Math.abs(bound);
        }
        if (variable.upper() != ConstraintPair.NONE) {
          double bound = value + slack(variable, variable.upper());
          basis.upper[v] = Math.max(basis.lower[v], bound - Kernels.ULP * Math.abs(bound));
        }
      }
    }
    basis.settle(tolerance);
    basis.correct(true);
  }

  private double slack(StructuredProgram.RangeVariable variable, int constraint) {
    return byConstraint[constraint]
        * variable.scale()
        * Kernels.powerOfTwo(-program.rows.exponents[constraint]);
  }

  /** Moves the multipliers into the costs, so that the next dual values are only their errors. */
  void refineDuals(double[] gamble) {
    Arrays.fill(byConstraint, 0);
    Arrays.fill(basis.costs, 0);
    for (StructuredProgram.RangeVariable variable : program.bounded) {
      double reduced = basis.reduced[variable.index()];
      boolean named = (reduced > 0 ? variable.lower() : variable.upper()) != ConstraintPair.NONE;
      settled[variable.index()] = named ? reduced : 0;
      basis.costs[variable.index()] = named ? reduced : 0;
      program.assign(variable, reduced, 0, byConstraint, tails);
    }
    arithmetic.reduce(gamble, 0, byConstraint, null, true, rest);
    // A constant changes no optimum, and would be all that the basic states cost.
    double level = Kernels.FASTEST.dot(rest, basis.values, rest.length);
    for (int s = 0; s < rest.length; s++) {
      rest[s] -= level * program.counted[s];
      basis.costs[s] += rest[s];
    }
  }

  /** Writes a nonbasic variable's multiplier, with the digits that its reduced cost has lost. */
  void assign(
      StructuredProgram.RangeVariable variable, double[] multipliers, double[] multiplierTails) {
    int v = variable.index();
    double change = (v < rest.length ? rest[v] : 0) - basis.prices[v];
    program.assign(
        variable,
        settled[v] + change,
        Accurate.roundingOf(settled[v], change),
        multipliers,
        multiplierTails);
  }
}
