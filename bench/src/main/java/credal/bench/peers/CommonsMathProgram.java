package credal.bench.peers;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.util.MathArrays;

/** Writes each assessment as "at most 0", so that only the total needs an artificial variable. */
final class CommonsMathProgram implements PeerProgram {
  private final SimplexSolver simplex = new SimplexSolver();
  private final LinearConstraintSet constraints;
  private final int width;

  private CommonsMathProgram(Rows rows) {
    List<LinearConstraint> all = new ArrayList<>();
    all.add(new LinearConstraint(rows.total(), Relationship.EQ, 1));
    for (double[] gamble : rows.gambles()) {
      all.add(new LinearConstraint(MathArrays.scale(-1, gamble), Relationship.LEQ, 0));
    }
    constraints = new LinearConstraintSet(all);
    width = rows.width();
  }

  static PeerProgram of(Rows rows) {
    CommonsMathProgram primal = new CommonsMathProgram(rows);
    return rows.tall() ? new DualProgram(primal, primal::solveDual, rows) : primal;
  }

  @Override
  public double minimum(double[] objective) {
    return solve(objective, constraints).getValue();
  }

  @Override
  public double[] anyPoint() {
    return solve(new double[width], constraints).getPoint();
  }

  private double solveDual(double[] cost, double[][] rows, double[] limits) {
    List<LinearConstraint> all = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      all.add(new LinearConstraint(rows[i], Relationship.LEQ, limits[i]));
    }
    return solve(cost, new LinearConstraintSet(all)).getValue();
  }

  private PointValuePair solve(double[] cost, LinearConstraintSet rows) {
    return simplex.optimize(
        new LinearObjectiveFunction(cost, 0), rows, new NonNegativeConstraint(true));
  }
}
