package credal.solver.internal.lp.revised;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.ClosedForm;
import credal.solver.internal.belief.ClosedPart;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Dantzig-Wolfe decomposition, for a closed form with a few further rows. The program mixes a small
 * pool of the closed form's vertices so as to meet those rows. The closed form then finds the
 * vertex that would help most, and with it a floor. A step takes time linear in the states, and the
 * number of steps hardly depends on them. The pool carries over from one question to the next.
 */
final class ColumnGeneration extends StructuredProgram {
  /** How many rows a restriction may add. Past that, the direct program is faster. */
  private static final int MOST_REQUIRED = 40;

  private static final double LEAST_GAIN = 3e-13;

  /** An inner point has this share of the closed form's centre. */
  private static final double CENTRE_SHARE = 1e-4;

  private final ClosedForm form;
  private final IdentityHashMap<Constraint, Integer> positions = new IdentityHashMap<>();

  /**
   * The further rows, and their values at the pool's points, negated. The total comes before them.
   */
  private final List<ScaledRow> further = new ArrayList<>();

  private final List<double[]> entries = new ArrayList<>();
  private final int ownRows;
  private final List<Vertex> pool = new ArrayList<>();
  private Vertex spare;

  /** The last gamble less the further rows times their multipliers. */
  private final double[] reducedGamble;

  private final double[] noGamble;

  ColumnGeneration(Polytope polytope, ClosedPart part, List<ConstraintPair> ranges, Tally tally) {
    super(polytope, poolSize(ranges.size() + MOST_REQUIRED), ranges.size() + 1, tally);
    form = part.forms().get();
    reserve(32L * polytope.rows());
    for (int i = 0; i < polytope.rows(); i++) {
      positions.put(polytope.constraints.get(i), i);
    }
    reducedGamble = new double[polytope.states];
    noGamble = new double[polytope.states];
    Arrays.fill(basis.upper, 0, basis.columns, 0);
    double[] total = new double[basis.columns];
    Arrays.fill(total, -1);
    basis.addRow(null, total, 1, 1);
    for (ConstraintPair range : ranges) {
      ScaledRow row = range.row(polytope.states, noGamble);
      reserve(12L * row.negatedEntries.length);
      bound(addRow(row), range, row.scale);
    }
    ownRows = ranges.size();
    spare = newVertex();
    form.centre(spare.weights);
    polytope.base.distribution(spare.weights.clone(), spare.masses);
    admit(0);
  }

  private static int poolSize(int furtherRows) {
    return 2 * furtherRows + 4;
  }

  private Vertex newVertex() {
    reserve((long) Double.BYTES * (polytope.weights + polytope.states));
    return new Vertex(polytope.base);
  }

  @Override
  int width() {
    return polytope.states;
  }

  @Override
  int addRow(ScaledRow row) {
    if (poolSize(further.size() + 1) > basis.columns) {
      return ConstraintPair.NONE;
    }
    double[] values = new double[basis.columns];
    for (int j = 0; j < pool.size(); j++) {
      values[j] = -row.valueAt(pool.get(j).masses);
    }
    further.add(row);
    entries.add(values);
    return basis.addRow(null, values, row.least, row.most);
  }

  @Override
  public void reset() {
    further.subList(ownRows, further.size()).clear();
    entries.subList(ownRows, entries.size()).clear();
    super.reset();
  }

  /** Prices by Farkas's multipliers, until the pool can meet the rows or no vertex would help. */
  @Override
  RevisedDual.Ending findFeasible() {
    basis.settle(COARSE);
    for (int left = mostSteps(); left > 0; left--) {
      RevisedDual.Ending ending = dual.findFeasible();
      if (ending != RevisedDual.Ending.INFEASIBLE) {
        return ending;
      }
      double shortfall = 0;
      for (int v = basis.columns; v < basis.variables(); v++) {
        double reduced = basis.reduced[v];
        shortfall +=
            Math.abs(reduced) < COARSE ? 0 : reduced * (reduced > 0 ? basis.lower : basis.upper)[v];
      }
      if (generate(noGamble) > -Math.max(LEAST_GAIN, shortfall / 2)) {
        return ending;
      }
      admit(0);
    }
    return RevisedDual.Ending.GAVE_UP;
  }

  private int mostSteps() {
    return 100 + 40 * further.size();
  }

  @Override
  boolean findInnerPoint(double[] weights) {
    basis.lower[0] = CENTRE_SHARE;
    boolean found = findFeasible() == RevisedDual.Ending.FEASIBLE;
    readWeights(weights);
    basis.lower[0] = 0;
    return found;
  }

  @Override
  double minimise(double[] gamble, double threshold) {
    findFeasible();
    tally.spend((long) pool.size() * gamble.length);
    for (int j = 0; j < pool.size(); j++) {
      basis.costs[j] = Kernels.FASTEST.dot(gamble, pool.get(j).masses, gamble.length);
    }
    for (int step = 0; ; step++) {
      primal.minimise(Double.NaN);
      double objective = basis.objective();
      // The pool's own points are old witnesses, so one new vertex is always worth finding.
      if (step > 0 && objective <= threshold - LEAST_GAIN) {
        tally.earlyStops++;
        return objective;
      }
      double gain = -generate(gamble);
      if (gain < LEAST_GAIN || step == mostSteps() || objective - gain > threshold + LEAST_GAIN) {
        tally.earlyStops += gain < LEAST_GAIN ? 0 : 1;
        return objective;
      }
      admit(Kernels.FASTEST.dot(gamble, spare.masses, gamble.length));
    }
  }

  /** Finds the vertex of least reduced cost, and returns that cost. */
  private double generate(double[] gamble) {
    tally.spend(4 * polytope.base.mapSize() + 2L * further.size() * gamble.length);
    System.arraycopy(gamble, 0, reducedGamble, 0, gamble.length);
    for (int i = 0; i < further.size(); i++) {
      double multiplier = basis.reduced[basis.columns + 1 + i];
      if (multiplier != 0) {
        further.get(i).subtractFrom(reducedGamble, multiplier);
      }
    }
    form.minimise(reducedGamble, spare.weights);
    if (!polytope.base.isVacuous()) {
      polytope.base.distribution(spare.weights, spare.masses);
    }
    return Kernels.FASTEST.dot(reducedGamble, spare.masses, gamble.length)
        - basis.reduced[basis.columns];
  }

  /** Takes the spare vertex into the pool, in place of the least useful one if that is full. */
  private void admit(double cost) {
    int slot = pool.size();
    Vertex admitted = spare;
    if (slot < poolSize(further.size())) {
      pool.add(admitted);
      spare = newVertex();
    } else {
      for (int j = 0; j < pool.size(); j++) {
        boolean free = !basis.isBasic(j) && basis.lower[j] == 0;
        slot = free && (slot == pool.size() || basis.reduced[j] > basis.reduced[slot]) ? j : slot;
      }
      spare = pool.set(slot, admitted);
    }
    for (int i = 0; i < further.size(); i++) {
      entries.get(i)[slot] = -further.get(i).valueAt(admitted.masses);
    }
    basis.costs[slot] = cost;
    basis.upper[slot] = Double.POSITIVE_INFINITY;
    basis.settle(COARSE);
  }

  @Override
  boolean refine(double[] gamble) {
    return false;
  }

  @Override
  public boolean polish() {
    basis.correct(true);
    return false;
  }

  @Override
  public void readWeights(double[] weights) {
    Arrays.fill(weights, 0);
    for (int j = 0; j < pool.size(); j++) {
      if (basis.values[j] > COARSE / 1e3) {
        Kernels.FASTEST.addScaled(basis.values[j], pool.get(j).weights, weights, weights.length);
      }
    }
  }

  @Override
  void readMultipliers(double[] multipliers, double[] tails) {
    Arrays.fill(multipliers, 0);
    Arrays.fill(tails, 0);
    for (RangeVariable variable : bounded) {
      assign(variable, basis.reduced[variable.index()], 0, multipliers, tails);
    }
    form.multipliers(
        reducedGamble,
        (constraint, part) -> {
          Integer i = positions.get(constraint);
          if (i != null) {
            multipliers[i] += part * Kernels.powerOfTwo(-rows.exponents[i]);
          }
        });
  }

  /** A point of the closed form, as weights and as probabilities. */
  private static final class Vertex {
    final double[] weights;
    final double[] masses;

    Vertex(Base base) {
      weights = new double[base.weights()];
      masses = base.isVacuous() ? weights : new double[base.states()];
    }
  }
}
