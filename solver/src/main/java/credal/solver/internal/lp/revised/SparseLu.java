package credal.solver.internal.lp.revised;

import credal.solver.internal.support.Tally;
import java.util.Arrays;

/**
 * Inverts a basis by Gaussian elimination, with pivots chosen to keep it sparse: singletons first,
 * then the shortest column, and in it the shortest row that is large enough (Markowitz, 1957). The
 * inverse is an eta file, and each column ends up at the position of its pivot's row.
 */
final class SparseLu {
  private static final int NONE = -1;

  /** A pivot must be this share of its column's largest entry. */
  private static final double THRESHOLD = 0.02;

  private static final double SINGULAR = 1e-14;

  /** Columns with more entries than this share one bucket. */
  private static final int LONG = 32;

  private final Tally tally;
  private Column[] columns = new Column[0];

  /** For each row, the columns that have had an entry in it, and how many still active do. */
  private IntStack[] columnsOf = new IntStack[0];

  private int[] rowCounts = new int[0];
  private int[] slotOfRow = new int[0];
  private int[] scratchRows = new int[0];
  private double[] scratchValues = new double[0];

  /** Columns by their number of active entries. An entry that is out of date is passed over. */
  private final IntStack[] buckets = new IntStack[LONG + 1];

  private final IntStack singletonRows = new IntStack();
  private final IntStack pivoted = new IntStack();
  private long work;

  SparseLu(Tally tally) {
    this.tally = tally;
    Arrays.setAll(buckets, count -> new IntStack());
  }

  /**
   * Writes the inverse, and rearranges the basic variables to match. A column that depends on the
   * others is replaced by a logical variable.
   *
   * @return roughly how many operations it took
   */
  long invert(RowMatrix matrix, int[] basic, EtaFile inverse) {
    int rows = matrix.rows();
    int count = load(matrix, basic, rows);
    inverse.clear();
    work = 0;
    for (int k = nextColumn(); k != NONE; k = nextColumn()) {
      eliminate(k, inverse);
    }
    Arrays.setAll(basic, row -> matrix.columns + row);
    while (pivoted.size > 0) {
      Column column = columns[pivoted.pop()];
      for (int e = column.active; e < column.size; e++) {
        inverse.add(column.rows[e], column.values[e]);
      }
      inverse.close(column.pivotRow, 1 / column.pivot);
      basic[column.pivotRow] = column.variable;
    }
    spend(16L * (rows + count) + 4L * inverse.size());
    return work;
  }

  private void spend(long operations) {
    work += operations;
    tally.spend(operations);
  }

  /** Rows whose logical variable is basic need no elimination, so their entries start inactive. */
  private int load(RowMatrix matrix, int[] basic, int rows) {
    grow(rows);
    for (int row = 0; row < rows; row++) {
      columnsOf[row].size = 0;
      rowCounts[row] = 0;
    }
    for (int i = 0; i < rows; i++) {
      if (basic[i] >= matrix.columns) {
        rowCounts[basic[i] - matrix.columns] = NONE;
      }
    }
    int count = 0;
    for (int i = 0; i < rows; i++) {
      if (basic[i] < matrix.columns) {
        Column column = columns[count];
        column.reset(basic[i]);
        int entries = matrix.readColumn(basic[i], scratchRows, scratchValues);
        for (int e = 0; e < entries; e++) {
          if (rowCounts[scratchRows[e]] == NONE) {
            column.addInactive(scratchRows[e], scratchValues[e]);
          } else {
            fillIn(count, scratchRows[e], scratchValues[e]);
          }
        }
        file(count++);
      }
    }
    for (int row = 0; row < rows; row++) {
      if (rowCounts[row] == 1) {
        singletonRows.push(row);
      }
    }
    return count;
  }

  private void grow(int rows) {
    int old = columns.length;
    if (rows > old) {
      int capacity = rows + 8;
      columns = Arrays.copyOf(columns, capacity);
      columnsOf = Arrays.copyOf(columnsOf, capacity);
      for (int i = old; i < capacity; i++) {
        columns[i] = new Column();
        columnsOf[i] = new IntStack();
      }
      rowCounts = new int[capacity];
      slotOfRow = new int[capacity];
      scratchRows = new int[capacity];
      scratchValues = new double[capacity];
    }
  }

  private void fillIn(int k, int row, double value) {
    columns[k].addActive(row, value);
    columnsOf[row].push(k);
    rowCounts[row]++;
  }

  private void file(int k) {
    buckets[Math.min(LONG, columns[k].active)].push(k);
  }

  private int nextColumn() {
    for (int count = 0; count <= LONG; count++) {
      while (count == 2 && singletonRows.size > 0) {
        int row = singletonRows.pop();
        for (int i = 0; rowCounts[row] == 1 && i < columnsOf[row].size; i++) {
          if (!columns[columnsOf[row].get(i)].done) {
            return columnsOf[row].get(i);
          }
        }
      }
      while (buckets[count].size > 0) {
        int k = buckets[count].pop();
        if (!columns[k].done && Math.min(LONG, columns[k].active) == count) {
          return k;
        }
      }
    }
    return NONE;
  }

  private void eliminate(int k, EtaFile inverse) {
    Column column = columns[k];
    column.done = true;
    int best = pivotIn(column);
    for (int e = 0; e < column.active; e++) {
      if (--rowCounts[column.rows[e]] == 1) {
        singletonRows.push(column.rows[e]);
      }
    }
    if (best == NONE) {
      return;
    }
    int row = column.rows[best];
    column.takePivot(best);
    rowCounts[row] = NONE;
    pivoted.push(k);
    for (int e = 0; e < column.active; e++) {
      column.values[e] /= column.pivot;
      inverse.add(column.rows[e], column.values[e]);
    }
    if (column.active > 0) {
      inverse.close(row, 1);
    }
    for (int i = 0; i < columnsOf[row].size; i++) {
      int other = columnsOf[row].get(i);
      if (!columns[other].done) {
        subtract(column, columns[other].deactivate(row), other);
        file(other);
      }
    }
  }

  private int pivotIn(Column column) {
    double largest = 0;
    for (int e = 0; e < column.active; e++) {
      largest = Math.max(largest, Math.abs(column.values[e]));
    }
    int best = NONE;
    double bestScore = 0;
    for (int e = 0; e < column.active && largest > SINGULAR; e++) {
      double size = Math.abs(column.values[e]) / largest;
      double score = size / 2 - rowCounts[column.rows[e]];
      if (size >= THRESHOLD && (best == NONE || score > bestScore)) {
        best = e;
        bestScore = score;
      }
    }
    return best;
  }

  /** Subtracts a multiple of the pivot column's active entries from column k. */
  private void subtract(Column pivotColumn, double factor, int k) {
    if (pivotColumn.active == 0) {
      return;
    }
    Column target = columns[k];
    spend(16 + 2L * (pivotColumn.active + target.active));
    for (int e = 0; e < target.active; e++) {
      slotOfRow[target.rows[e]] = e;
    }
    for (int e = 0; e < pivotColumn.active; e++) {
      int row = pivotColumn.rows[e];
      int slot = slotOfRow[row];
      if (slot < target.active && target.rows[slot] == row) {
        target.values[slot] -= factor * pivotColumn.values[e];
      } else {
        fillIn(k, row, -factor * pivotColumn.values[e]);
      }
    }
  }

  /** Entries in rows still to be pivoted on come first, and the rest are a column of U. */
  private static final class Column {
    int[] rows = new int[4];
    double[] values = new double[4];
    int active;
    int size;
    int variable;
    boolean done;
    int pivotRow;
    double pivot;

    void reset(int newVariable) {
      variable = newVariable;
      active = 0;
      size = 0;
      done = false;
    }

    void addInactive(int row, double value) {
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      rows[size] = row;
      values[size++] = value;
    }

    void addActive(int row, double value) {
      addInactive(row, value);
      swap(active++, size - 1);
    }

    /** Returns the row's entry. */
    double deactivate(int row) {
      int e = --active;
      while (rows[e] != row) {
        e--;
      }
      swap(e, active);
      return values[active];
    }

    void takePivot(int e) {
      pivotRow = rows[e];
      pivot = values[e];
      swap(e, --active);
      swap(active, --size);
    }

    private void swap(int a, int b) {
      int row = rows[a];
      double value = values[a];
      rows[a] = rows[b];
      values[a] = values[b];
      rows[b] = row;
      values[b] = value;
    }
  }
}
