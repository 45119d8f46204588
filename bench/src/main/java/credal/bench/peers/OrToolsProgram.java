package credal.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;

/** Keeps one model and its basis. Only the objective changes, so the primal method stays warm. */
final class OrToolsProgram implements PeerProgram {
  static {
    Loader.loadNativeLibraries();
  }

  private final MPSolver solver;
  private final MPSolverParameters settings = new MPSolverParameters();
  private final MPVariable[] variables;
  private final MPObjective goal;

  OrToolsProgram(String backend, Rows rows) {
    solver = MPSolver.createSolver(backend);
    variables = solver.makeNumVarArray(rows.width(), 0, MPSolver.infinity());
    goal = solver.objective();
    MPConstraint total = solver.makeConstraint(1, 1);
    for (int s = 0; s < rows.states(); s++) {
      total.setCoefficient(variables[s], 1);
    }
    for (double[] row : rows.gambles()) {
      MPConstraint constraint = solver.makeConstraint(0, MPSolver.infinity());
      for (int j = 0; j < rows.width(); j++) {
        constraint.setCoefficient(variables[j], row[j]);
      }
    }
    settings.setIntegerParam(
        IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    settings.setIntegerParam(
        IntegerParam.SCALING, MPSolverParameters.ScalingValues.SCALING_OFF.swigValue());
    settings.setIntegerParam(
        IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.PRIMAL.swigValue());
    settings.setIntegerParam(
        IntegerParam.INCREMENTALITY,
        MPSolverParameters.IncrementalityValues.INCREMENTALITY_ON.swigValue());
  }

  @Override
  public double minimum(double[] objective) {
    for (int j = 0; j < variables.length; j++) {
      goal.setCoefficient(variables[j], objective[j]);
    }
    MPSolver.ResultStatus status = solver.solve(settings);
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException("OR-Tools ended with " + status);
    }
    return goal.value();
  }

  @Override
  public double[] anyPoint() {
    minimum(new double[variables.length]);
    return Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
  }

  @Override
  public void close() {
    settings.delete();
    solver.delete();
  }
}
