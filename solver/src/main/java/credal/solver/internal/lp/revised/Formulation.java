package credal.solver.internal.lp.revised;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.lp.certificate.SparseRows;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a polytope into a basis. The columns are the states' probabilities, then the probability
 * of each prefix of a chain, then the base's weights if it needs them. A bound on a state or a
 * prefix is a bound on its column, and every other range is one row.
 */
final class Formulation {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final StructuredProgram program;
  private final Basis basis;
  private final SparseRows rows;
  private final Base base;
  private final double[] zeros;

  /** For each gamble, the column that stands for it, if it has one and no range has taken that. */
  private final int[] columnOf;

  /**
   * A forest on the states, in which a state's probability is at least a multiple of its parent's.
   */
  private final int[] parents;

  Formulation(StructuredProgram program) {
    this.program = program;
    basis = program.basis;
    rows = program.rows;
    base = program.polytope.base;
    zeros = new double[rows.states];
    columnOf = new int[rows.gambles.size()];
    Arrays.setAll(
        columnOf,
        g ->
            SparseRows.isSingleton(rows.gambles.get(g))
                ? rows.gambles.get(g).state(0)
                : ConstraintPair.NONE);
    parents = Order.natural(rows.states);
  }

  static int firstWeight(SparseRows rows) {
    return rows.states + rows.chains.stream().mapToInt(prefixes -> prefixes.length).sum();
  }

  void write(List<ConstraintPair> ranges) {
    double[] floors = base.floors();
    if (floors == null) {
      linkWeights();
    } else {
      System.arraycopy(floors, 0, basis.lower, 0, floors.length);
      double[] total = new double[basis.columns];
      Kernels.FASTEST.addScaled(-1, program.counted, total, rows.states);
      basis.addRow(null, total, 1, 1);
    }
    int column = rows.states;
    for (int[] prefixes : rows.chains) {
      linkChain(prefixes, column);
      column += prefixes.length;
    }
    List<ConstraintPair> left = new ArrayList<>();
    for (ConstraintPair range : ranges) {
      if (!boundColumn(range)) {
        left.add(range);
      }
    }
    left.forEach(this::addRow);
  }

  private void linkWeights() {
    int first = firstWeight(rows);
    int[] counts = new int[rows.states];
    base.forEachEntry((state, weight, share) -> counts[state]++);
    program.reserve(48L * Arrays.stream(counts).asLongStream().sum());
    int[][] where = new int[rows.states][];
    double[][] entries = new double[rows.states][];
    for (int s = 0; s < rows.states; s++) {
      where[s] = new int[counts[s] + 1];
      entries[s] = new double[counts[s] + 1];
      where[s][0] = s;
      entries[s][0] = 1;
    }
    base.forEachEntry(
        (state, weight, share) -> {
          where[state][counts[state]] = first + weight;
          entries[state][counts[state]--] = -share;
        });
    for (int s = 0; s < rows.states; s++) {
      basis.lower[s] = -INFINITY;
      basis.startWith(s, basis.addRow(where[s], entries[s], 0, 0));
    }
    for (int block = 0; block < base.blocks(); block++) {
      int[] members =
          IntStream.range(first + base.blockStart(block), first + base.blockStart(block + 1))
              .toArray();
      basis.startWith(
          members[0],
          basis.addRow(members, minusOnes(members.length), base.mass(block), base.mass(block)));
    }
  }

  /** Each prefix is the one before it plus the states in between. */
  private void linkChain(int[] prefixes, int firstColumn) {
    int done = 0;
    for (int p = 0; p < prefixes.length; p++) {
      SparseGamble prefix = rows.gambles.get(prefixes[p]);
      int[] where = new int[prefix.count() - done + (p == 0 ? 1 : 2)];
      where[where.length - 1] = firstColumn + p - 1;
      where[0] = firstColumn + p;
      for (int k = 1; done < prefix.count(); k++) {
        where[k] = prefix.state(done++);
      }
      double[] entries = minusOnes(where.length);
      entries[0] = 1;
      columnOf[prefixes[p]] = where[0];
      basis.lower[where[0]] = -INFINITY;
      basis.startWith(where[0], basis.addRow(where, entries, 0, 0));
    }
  }

  private static double[] minusOnes(int count) {
    double[] entries = new double[count];
    Arrays.fill(entries, -1);
    return entries;
  }

  private boolean boundColumn(ConstraintPair range) {
    int column = range.isConditional() ? ConstraintPair.NONE : columnOf[range.numerator];
    if (column == ConstraintPair.NONE || range.most() < basis.lower[column]) {
      return false;
    }
    columnOf[range.numerator] = ConstraintPair.NONE;
    if (range.least() < basis.lower[column]) {
      range.lower = ConstraintPair.NONE;
    } else {
      basis.lower[column] = range.least();
    }
    basis.upper[column] = range.most();
    program.bound(column, range, 1);
    return true;
  }

  private void addRow(ConstraintPair range) {
    ScaledRow row = range.row(basis.columns, zeros);
    program.reserve((row.where == null ? 8L : 40L) * row.negatedEntries.length);
    int logical = basis.addRow(row.where, row.negatedEntries, row.least, row.most);
    program.bound(logical, range, row.scale);
    if (row.where != null
        && row.where.length == 2
        && row.negatedEntries[0] * row.negatedEntries[1] < 0
        && (row.least == 0 || row.most == 0)) {
      int greater = (row.negatedEntries[0] < 0) == (row.least == 0) ? 0 : 1;
      dropImpliedBound(row.where[greater], row.where[1 - greater], logical);
    }
  }

  /**
   * A state that is at least as likely as another needs no bound at 0. With one, each vertex of a
   * ranking would have many bases, and the simplex method would wander among them.
   */
  private void dropImpliedBound(int state, int lesser, int logical) {
    if (basis.lower[state] == 0 && basis.upper[state] == INFINITY && root(lesser) != state) {
      parents[state] = root(lesser);
      basis.lower[state] = -INFINITY;
      basis.startWith(state, logical);
    }
  }

  private int root(int state) {
    int root = state;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
