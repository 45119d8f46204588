package credal.bench.peers;

import java.util.Arrays;
import java.util.List;

/** A library's model of one feasible set, built once and minimised over many times. */
interface PeerProgram extends AutoCloseable {
  /**
   * The set of x &ge; 0 whose first entries add up to 1, and whose product with each gamble is not
   * negative.
   *
   * @param states how many entries add up to 1
   * @param width how many entries there are
   */
  record Rows(List<double[]> gambles, int states, int width) {
    double[] total() {
      double[] row = new double[width];
      Arrays.fill(row, 0, states, 1);
      return row;
    }

    boolean tall() {
      return gambles.size() > width;
    }
  }

  double minimum(double[] objective);

  double[] anyPoint();

  @Override
  default void close() {}
}
