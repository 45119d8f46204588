package credal.solver.internal.lp.simplex;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.Enclosure;
import credal.solver.internal.lp.admm.Admm;
import credal.solver.internal.lp.admm.CentredPolytope;
import credal.solver.internal.lp.certificate.Centre;
import credal.solver.internal.lp.certificate.CertificateChecker;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.lp.certificate.Restriction;
import credal.solver.internal.lp.certificate.SignSearch;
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
 * any other, {@link Admm} or the {@link FloatDualSimplex} takes the questions that a few digits can
 * settle. The {@link PrimalSimplex} takes what those leave. Each is set up when first needed.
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
  private final @Nullable CentredPolytope centred;
  private @Nullable SignSearch signs;

  /** How many more questions the search for signs may fail on than it has settled. */
  private long patience;

  /** Takes a feasible basis, if one has been found already. */
  public SimplexSet(Polytope polytope, @Nullable PivotRule simplex, Centre centre, Tally tally) {
    this(polytope, simplex, null, null, centre, tally);
  }

  /** Takes a polytope with many dense rows, seen from its centre. */
  public SimplexSet(Polytope polytope, CentredPolytope centred, Tally tally) {
    this(polytope, null, null, centred, centred.centre, tally);
  }

  /** Takes the solver for a polytope with sparse rows. */
  public SimplexSet(Polytope polytope, StructuredSolver structured, Centre centre, Tally tally) {
    this(polytope, null, structured, null, centre, tally);
  }

  private SimplexSet(
      Polytope polytope,
      @Nullable PivotRule simplex,
      @Nullable StructuredSolver structured,
      @Nullable CentredPolytope centred,
      Centre centre,
      Tally tally) {
    this.polytope = polytope;
    this.structured = structured;
    this.centred = centred;
    this.centre = centre;
    this.tally = tally;

    gap = polytope.condition == null ? GAP : CONDITIONAL_GAP;
    checker = new CertificateChecker(polytope, centre);
    primal = simplex == null ? null : new PrimalSimplex(simplex, checker, gap, tally);
    patience = polytope.isSimplexCut() && centre.isDeeperThan(0) ? PATIENCE : 0;
  }

  @Override
  public void minimise(double[] gamble, double threshold) {
    tally.linearPrograms++;
    checker.pose(gamble, threshold);
    boolean settled =
        structured != null
            ? structured.settle(checker, centre, gap)
            : patience > 0 && !Double.isNaN(threshold) && searchSign();
    if (!settled) {
      primal().settle();
    }
  }

  /** Tells whether the search for a sign settles the question. */
  private boolean searchSign() {
    if (signs == null) {
      if (centred == null && !tally.budget.reserveIfPlentiful(FloatDualSimplex.bytes(polytope))) {
        patience = 0;
        return false;
      }
      signs = centred == null ? new FloatDualSimplex(polytope, tally) : new Admm(centred, tally);
    }
    double value = signs.search(checker.costs, checker.threshold);
    if (value > checker.threshold) {
      signs.readMultipliers(checker.multipliers);
      checker.offerMultipliers();
    } else if (value <= checker.threshold) {
      signs.readWeights(checker.point.weights);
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
    tally.budget.release(
        centred != null ? centred.bytes : signs == null ? 0 : FloatDualSimplex.bytes(polytope));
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
  public boolean hasDeepWitnesses() {
    return centred != null;
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public SimplexSet fork() {
    Tally own = tally.budget.newTally();
    if (structured != null) {
      return new SimplexSet(polytope, structured.fork(own), centre, own);
    }
    PivotRule copy = primal == null ? null : new PivotRule(new Tableau(tableau(), own));
    return new SimplexSet(polytope, copy, null, centred, centre, own);
  }
}
