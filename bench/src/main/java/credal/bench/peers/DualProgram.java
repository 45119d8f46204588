package credal.bench.peers;

import java.util.Arrays;

/**
 * Minimises through the dual program, whose tableau is the smaller when rows outnumber variables.
 * It is shifted so that the origin is feasible, which saves the first phase.
 */
final class DualProgram implements PeerProgram {
  /** A library's minimum of cost &middot; y, subject to rows y &le; limits and y &ge; 0. */
  interface Simplex {
    double minimum(double[] cost, double[][] rows, double[] limits);
  }

  private final PeerProgram primal;
  private final Simplex simplex;
  private final int states;
  private final double[][] transposed;
  private final double[] cost;

  DualProgram(PeerProgram primal, Simplex simplex, PeerProgram.Rows rows) {
    this.primal = primal;
    this.simplex = simplex;
    states = rows.states();
    int height = rows.gambles().size();
    transposed = new double[rows.width()][height + 1];
    for (int j = 0; j < rows.width(); j++) {
      for (int i = 0; i < height; i++) {
        transposed[j][i] = rows.gambles().get(i)[j];
      }
      transposed[j][height] = j < states ? 1 : 0;
    }
    cost = new double[height + 1];
    cost[height] = -1;
  }

  @Override
  public double minimum(double[] objective) {
    double least = objective[0];
    for (int s = 1; s < states; s++) {
      least = Math.min(least, objective[s]);
    }
    double[] limits = Arrays.copyOf(objective, objective.length);
    for (int s = 0; s < states; s++) {
      limits[s] -= least;
    }
    return least - simplex.minimum(cost, transposed, limits);
  }

  @Override
  public double[] anyPoint() {
    return primal.anyPoint();
  }
}
