package credal.solver.internal.lp.revised;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Combination;
import credal.solver.internal.support.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A matrix whose rows are each dense or sparse. Sparse rows are indexed by column too, so all of
 * them must be added before a column is first read.
 */
final class RowMatrix {
  private static final Kernels KERNELS = Kernels.FASTEST;

  final int columns;

  /** For each row, the columns of its entries, or null if it has one in every column. */
  private final List<int @Nullable []> positions = new ArrayList<>();

  private double[][] entries = new double[8][];
  private int[] denseRows = new int[8];
  private int denseCount;
  private final Combination combination = new Combination();

  /** The sparse rows' entries again: those of column j start at starts[j]. */
  private int[] starts = new int[0];

  private int[] rowOf = new int[0];
  private double[] entryOf = new double[0];

  RowMatrix(int columns) {
    this.columns = columns;
  }

  int rows() {
    return positions.size();
  }

  /** Keeps the arrays. A dense row has null for its columns, and may change where nonbasic. */
  void add(int @Nullable [] where, double[] values) {
    int row = rows();
    if (row == entries.length) {
      entries = Arrays.copyOf(entries, 2 * row);
      denseRows = Arrays.copyOf(denseRows, 2 * row);
    }
    positions.add(where);
    entries[row] = values;
    if (where == null) {
      denseRows[denseCount++] = row;
    }
  }

  /** Removes the last row, which must be dense. */
  void removeLast() {
    positions.remove(rows() - 1);
    denseCount--;
  }

  /** Returns roughly how many operations a product with the matrix takes. */
  long size() {
    return (long) denseCount * columns + rowOf.length + columns + rows();
  }

  /** Writes a column's nonzero entries and their rows, and returns how many there are. */
  int readColumn(int j, int[] rows, double[] values) {
    if (starts.length == 0) {
      indexColumns();
    }
    int count = 0;
    for (int k = starts[j]; k < starts[j + 1]; k++) {
      rows[count] = rowOf[k];
      values[count++] = entryOf[k];
    }
    for (int k = 0; k < denseCount; k++) {
      rows[count] = denseRows[k];
      values[count] = entries[denseRows[k]][j];
      count += values[count] == 0 ? 0 : 1;
    }
    return count;
  }

  /** Returns one row times x. */
  double dot(int row, double[] x) {
    int[] where = positions.get(row);
    double[] values = entries[row];
    if (where == null) {
      return KERNELS.dot(values, x, columns);
    }
    double sum = 0;
    for (int k = 0; k < where.length; k++) {
      sum += values[k] * x[where[k]];
    }
    return sum;
  }

  /** Returns one row times x, less a number, as if in twice the precision. */
  double accurateDot(int row, double[] x, double less) {
    int[] where = positions.get(row);
    double[] values = entries[row];
    Accurate sum = new Accurate();
    sum.add(-less);
    for (int k = 0; k < values.length; k++) {
      sum.addProduct(values[k], x[where == null ? k : where[k]]);
    }
    return sum.value();
  }

  /** Writes y times the matrix. A zero in y costs nothing. */
  void transposedTimes(double[] y, double[] out) {
    Arrays.fill(out, 0, columns, 0);
    for (int row = 0; row < rows(); row++) {
      double factor = y[row];
      if (factor == 0) {
        continue;
      }
      int[] where = positions.get(row);
      if (where == null) {
        combination.take(row, factor);
      } else {
        double[] values = entries[row];
        for (int k = 0; k < where.length; k++) {
          out[where[k]] += factor * values[k];
        }
      }
    }
    combination.addTo(entries, out, columns);
  }

  private void indexColumns() {
    starts = new int[columns + 1];
    for (int[] where : positions) {
      for (int k = 0; where != null && k < where.length; k++) {
        starts[where[k] + 1]++;
      }
    }
    for (int j = 0; j < columns; j++) {
      starts[j + 1] += starts[j];
    }
    rowOf = new int[starts[columns]];
    entryOf = new double[rowOf.length];
    int[] next = starts.clone();
    for (int row = 0; row < rows(); row++) {
      int[] where = positions.get(row);
      for (int k = 0; where != null && k < where.length; k++) {
        rowOf[next[where[k]]] = row;
        entryOf[next[where[k]]++] = entries[row][k];
      }
    }
  }
}
