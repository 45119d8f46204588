package credal.bench.peers;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** Skips ojAlgo's modelling layer, and uses its dense primal tableau: its fastest set-up here. */
final class OjAlgoProgram implements PeerProgram {
  private static final Optimisation.Options DENSE_PRIMAL = new Optimisation.Options();

  static {
    DENSE_PRIMAL.sparse = false;
    DENSE_PRIMAL.linear().primal();
  }

  private final LinearSolver.Builder model;

  private OjAlgoProgram(Rows rows) {
    model = LinearSolver.newBuilder(new double[rows.width()]).equality(1, rows.total());
    rows.gambles().forEach(gamble -> model.inequality(0, MathArrays.scale(-1, gamble)));
    model.lower(0.0);
  }

  static PeerProgram of(Rows rows) {
    PeerProgram primal = new OjAlgoProgram(rows);
    return rows.tall() ? new DualProgram(primal, OjAlgoProgram::solveDual, rows) : primal;
  }

  @Override
  public double minimum(double[] objective) {
    return solve(model.objective(objective)).getValue();
  }

  @Override
  public double[] anyPoint() {
    int width = model.countVariables();
    return Arrays.copyOf(solve(model.objective(new double[width])).toRawCopy1D(), width);
  }

  private static double solveDual(double[] cost, double[][] rows, double[] limits) {
    LinearSolver.Builder dual = LinearSolver.newBuilder(cost);
    for (int i = 0; i < rows.length; i++) {
      dual.inequality(limits[i], rows[i]);
    }
    return solve(dual.lower(0.0)).getValue();
  }

  private static Optimisation.Result solve(LinearSolver.Builder model) {
    Optimisation.Result result = model.build(DENSE_PRIMAL).solve();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo ended with " + result.getState());
    }
    return result;
  }
}
