package credal.solver.internal.lp.tableau;

import credal.solver.internal.lp.certificate.Restriction;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Adds rows to a copy of a feasible tableau. */
public final class TableauRestriction implements Restriction {
  private final Tableau whole;
  private final Tableau tableau;
  private final PivotRule pivoting;
  private final Tally tally;

  /** The added rows as costs of the weights. The arrays are used again after a reset. */
  private final List<double[]> definitions = new ArrayList<>();

  private int added;
  private int stuck;

  public TableauRestriction(Tableau whole, Tally tally) {
    this.whole = whole;
    this.tally = tally;
    tableau = new Tableau(whole, tally);
    pivoting = new PivotRule(tableau);
  }

  @Override
  public void reset() {
    tableau.copy(whole);
    added = 0;
  }

  @Override
  public boolean require(double[] gamble) {
    if (added == definitions.size()) {
      tally.budget.reserveTable(1, whole.polytope.weights);
      definitions.add(new double[whole.polytope.weights]);
    }
    whole.polytope.base.costs(gamble, definitions.get(added));
    tableau.addRow(definitions.get(added++));
    long before = pivoting.pivots;
    stuck = pivoting.restoreFeasibility(PivotRule.COARSE);
    tally.iterations += pivoting.pivots - before;
    return stuck == Tableau.NONE;
  }

  @Override
  public void readWeights(double[] weights) {
    tableau.readWeights(weights);
  }

  @Override
  public boolean polish() {
    tableau.refactorise();
    pivoting.polish();
    return false;
  }

  @Override
  public double[] blame() {
    int rows = whole.polytope.rows();
    double[] multipliers = new double[rows + added];
    tableau.readConflict(stuck, multipliers);
    return Arrays.copyOfRange(multipliers, rows, rows + added);
  }
}
