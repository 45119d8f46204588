package credal.solver.internal.lp.simplex;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.Enclosure;
import credal.solver.internal.lp.certificate.Centre;
import credal.solver.internal.lp.certificate.CertificateChecker;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.lp.certificate.Restriction;
import credal.solver.internal.lp.certificate.VertexEnumeration;
import credal.solver.internal.lp.revised.StructuredSolver;
import credal.solver.internal.lp.tableau.FloatDualSimplex;
import credal.solver.internal.lp.tableau.PivotRule;
import credal.solver.internal.lp.tableau.PrimalSimplex;
import credal.solver.internal.lp.tableau.Tableau;
import credal.solver.internal.lp.tableau.TableauRestriction;
import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Answers by the simplex method. A belief with structure goes to the {@link StructuredSolver}. For
 * any other, the {@link FloatDualSimplex} takes the questions that a few digits can settle. The
 * {@link PrimalSimplex} takes what those leave. Each is set up when first needed.
 */
public class SimplexSet implements CredalSet {
  /** How near floor and ceiling must come, for a gamble of size near 1. */
  private static final double GAP = 2e-12;

  private static final double CONDITIONAL_GAP = 1e-10;

  private static final int PATIENCE = 8;

  public final Polytope polytope;
  public final Centre centre;

  public final CertificateChecker checker;

  private final double gap;
  public final Tally tally;
  private final @Nullable StructuredSolver structured;
  private @Nullable PrimalSimplex primal;
  private @Nullable FloatDualSimplex floatDual;

  /** How many more questions the dual method may fail on than it has settled. */
  private long patience;

  /** Takes a feasible basis, if one has been found already. */
  public SimplexSet(Polytope polytope, @Nullable PivotRule simplex, Centre centre, Tally tally) {
    this(polytope, simplex, null, centre, tally);
  }

  /** Takes the solver for a polytope with sparse rows, if it has those. */
  public SimplexSet(
      Polytope polytope,
      @Nullable PivotRule simplex,
      @Nullable StructuredSolver structured,
      Centre centre,
      Tally tally) {
    this.polytope = polytope;
    this.structured = structured;
    this.centre = centre;
    this.tally = tally;

    gap = polytope.condition == null ? GAP : CONDITIONAL_GAP;
    checker = new CertificateChecker(polytope, centre);
    primal = simplex == null ? null : new PrimalSimplex(simplex, checker, gap, tally);
    patience = FloatDualSimplex.suits(polytope) && centre.isDeeperThan(0) ? PATIENCE : 0;
  }

  @Override
  public void minimise(double[] gamble, double threshold) {
    tally.linearPrograms++;
    checker.pose(gamble, threshold);
    boolean settled =
        structured != null
            ? structured.settle(checker, centre, gap)
            : patience > 0 && !Double.isNaN(threshold) && floatDual();
    if (!settled) {
      primal().settle();
    }
  }

  /** Tells whether the dual method's findings settle the question. */
  private boolean floatDual() {
    if (floatDual == null) {
      if (!tally.budget.reserveIfPlentiful(FloatDualSimplex.bytes(polytope))) {
        patience = 0;
        return false;
      }
      floatDual = new FloatDualSimplex(polytope, tally);
    }
    double value = floatDual.raise(checker.costs, checker.threshold);
    if (value > checker.threshold) {
      floatDual.readMultipliers(checker.multipliers);
      checker.offerMultipliers();
    } else if (value <= checker.threshold) {
      floatDual.readWeights(checker.point.weights);
      checker.offerPoint();
    }
    boolean settled = checker.settled(gap);
    tally.earlyStops += settled && value > checker.threshold ? 1 : 0;
    patience += settled ? 1 : -1;
    return settled;
  }

  public PrimalSimplex primal() {
    if (primal == null) {
      PivotRule simplex = new PivotRule(new Tableau(polytope, tally));
      simplex.restoreFeasibility(PivotRule.COARSE);
      primal = new PrimalSimplex(simplex, checker, gap, tally);
    }
    return primal;
  }

  public Tableau tableau() {
    return primal().pivoting.tableau;
  }

  /** Frees the memory of a set that will not be used again. */
  public void discard() {
    tally.budget.release(polytope.bytes() + (primal == null ? 0 : tableau().bytes));
    tally.budget.release(floatDual == null ? 0 : FloatDualSimplex.bytes(polytope));
    if (structured != null) {
      structured.discard();
    }
  }

  /** Returns the ways to cut this set down, the fastest first. */
  List<Supplier<Restriction>> restrictions() {
    Supplier<Restriction> onTableau = () -> new TableauRestriction(tableau(), tally);
    return structured == null
        ? List.of(onTableau)
        : Stream.concat(structured.restrictions(), Stream.of(onTableau)).toList();
  }

  @Override
  public BigFraction exactMinimum(BigFraction[] gamble) {
    minimise(Arrays.stream(gamble).mapToDouble(Fractions::round).toArray(), NO_THRESHOLD);
    return primal().exact().minimise(polytope.extend(gamble));
  }

  @Override
  public double floor() {
    return checker.floor();
  }

  @Override
  public double ceiling() {
    return checker.ceiling();
  }

  @Override
  public double[] witness() {
    return checker.witness();
  }

  @Override
  public double[] weights() {
    return checker.weights();
  }

  @Override
  public Map<Constraint, Double> multipliers() {
    return checker.proof();
  }

  @Override
  public double[] centre() {
    return centre.point.conditional;
  }

  @Override
  public @Nullable Enclosure enclosure(int questions) {
    Enclosure exact =
        VertexEnumeration.isWorthwhile(polytope, questions)
            ? VertexEnumeration.of(polytope.dense(tally).weightRows, polytope.states)
            : null;
    return exact != null ? exact : CredalSet.super.enclosure(questions);
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public SimplexSet fork() {
    Tally own = tally.budget.newTally();
    return structured != null
        ? new SimplexSet(polytope, null, structured.fork(own), centre, own)
        : new SimplexSet(polytope, new PivotRule(new Tableau(tableau(), own)), centre, own);
  }
}
