package credal.solver.internal.lp;

import credal.solver.internal.belief.ClosedForm;
import credal.solver.internal.belief.ClosedFormSet;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.lp.admm.CentredPolytope;
import credal.solver.internal.lp.certificate.Centre;
import credal.solver.internal.lp.certificate.GivenEvent;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.lp.certificate.SparseRows;
import credal.solver.internal.lp.interior.Face;
import credal.solver.internal.lp.interior.InteriorPointSet;
import credal.solver.internal.lp.revised.StructuredSolver;
import credal.solver.internal.lp.simplex.SimplexSet;
import credal.solver.internal.lp.tableau.FeasibleStart;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One credal set, on each engine that can answer for it. Each is prepared when first needed. */
public final class Engines {

  private final CompiledBelief belief;
  private final EngineChoice choice;
  private final Tally tally;
  private @Nullable CredalSet closedForm;
  private @Nullable SimplexSet simplex;
  private @Nullable InteriorPointSet interiorPoint;

  private Engines(CompiledBelief belief, EngineChoice choice, Tally tally) {
    this.belief = belief;
    this.choice = choice;
    this.tally = tally;
  }

  /**
   * Prepares a belief.
   *
   * @throws SureLoss if it is inconsistent
   */
  public static Engines of(CompiledBelief belief, EngineChoice choice, Tally tally) {
    Engines engines = new Engines(belief, choice, tally);
    if (belief.hasClosedForm()) {
      engines.consistentForm();
      if (choice == EngineChoice.FASTEST) {
        engines.closedForm =
            new ClosedFormSet(belief.base(), belief.closedPart().forms(), engines::simplex, tally);
      }
    }
    engines.fastest();
    return engines;
  }

  /** Returns a belief's set on the fastest engine, unless it makes the given states impossible. */
  public static Optional<CredalSet> setOf(
      CompiledBelief belief, int @Nullable [] given, Tally tally) {
    Engines engines = of(belief, EngineChoice.FASTEST, tally);
    if (given == null) {
      return Optional.of(engines.fastest());
    }
    Conditioning event = new Conditioning(given, engines.fastest());
    return event.isPossible() ? Optional.of(engines.given(event).fastest()) : Optional.empty();
  }

  /** Returns why a belief is inconsistent, if it is, and keeps no memory. */
  public static Optional<Conflict> conflictIn(CompiledBelief belief, Tally tally) {
    try {
      of(belief, EngineChoice.FASTEST, tally).discard();
      return Optional.empty();
    } catch (SureLoss loss) {
      return Optional.of(loss.conflict());
    }
  }

  /** Frees the memory of engines that will not be used again. */
  public void discard() {
    if (simplex != null) {
      simplex.discard();
    }
    simplex = null;
  }

  public CredalSet fastest() {
    return closedForm != null ? closedForm : simplex();
  }

  public SimplexSet simplex() {
    if (simplex == null) {
      SparseRows rows = choice.sparseRows(belief, tally);
      simplex = rows == null ? null : structured(rows, null);
    }
    if (simplex == null) {
      simplex = dense(new Polytope(belief.base(), belief.constraints(), null, tally));
    }
    return simplex;
  }

  private SimplexSet dense(Polytope polytope) {
    Optional<CentredPolytope> centred =
        CentredPolytope.suits(polytope) ? CentredPolytope.of(polytope, tally) : Optional.empty();
    if (centred.isPresent()) {
      return new SimplexSet(polytope, centred.get(), tally);
    }
    FeasibleStart start = new FeasibleStart(polytope, tally);
    if (start.conflict != null) {
      start.discard();
      throw new SureLoss(start.conflict, false);
    }
    return setOf(start);
  }

  public InteriorPointSet interiorPoint() {
    if (interiorPoint == null) {
      SimplexSet finisher = simplex();
      interiorPoint = new InteriorPointSet(finisher, new Face(finisher.tableau(), tally));
    }
    return interiorPoint;
  }

  /** Returns the conditioned set, after which this one must not be used. */
  public Engines given(Conditioning event) {
    if (event.noImpossibleState().isEmpty()) {
      discard();
    }
    // Where a weight spans states, ruling one out would take real probability with it.
    CompiledBelief possible =
        event
            .noImpossibleState()
            .filter(rule -> belief.base().weighsStates())
            .map(belief::with)
            .orElse(belief);
    // That rule is dropped if the belief insists on a trace of probability for such a state.
    boolean rulesOut = possible.stated().size() > belief.stated().size();
    Engines conditioned = new Engines(belief, choice, tally);
    conditioned.simplex = structuredGiven(possible, event);
    if (conditioned.simplex == null && rulesOut && event.isSurelyPositive()) {
      conditioned.simplex = structuredGiven(belief, event);
    }
    if (conditioned.simplex == null) {
      FeasibleStart start = start(possible.constraints(), event.on(belief.base()));
      if (start.conflict != null && rulesOut) {
        start.discard();
        start = start(belief.constraints(), event.on(belief.base()));
      }
      conditioned.simplex = setOf(start);
    }
    return conditioned;
  }

  private @Nullable SimplexSet structuredGiven(CompiledBelief reading, Conditioning event) {
    SparseRows rows = choice.sparseRows(reading, tally);
    if (rows == null) {
      return null;
    }
    if (event.isSurelyPositive()) {
      return structured(rows, event.on(belief.base()));
    }
    return event
        .nullMember(belief.base(), rows)
        .map(member -> cone(member.tight(), event.on(belief.base(), member::mixInto)))
        .orElse(null);
  }

  /** Returns the conditioned set under constraints that ask nothing of the weights' total. */
  private SimplexSet cone(List<Constraint> constraints, GivenEvent condition) {
    CompiledBelief cone = CompiledBelief.of(belief.base(), constraints);
    boolean homogeneous =
        constraints.stream()
            .allMatch(constraint -> constraint.bound == 0 || constraint.condition != null);
    SparseRows rows =
        homogeneous && belief.base().isVacuous() ? choice.sparseRows(cone, tally) : null;
    SimplexSet set =
        rows == null
            ? null
            : new Engines(cone, EngineChoice.REVISED, tally).structured(rows, condition);
    return set != null ? set : setOf(start(constraints, condition));
  }

  private ClosedForm consistentForm() {
    ClosedForm form = belief.closedPart().forms().get();
    Optional<Conflict> conflict = form.conflict();
    if (conflict.isPresent()) {
      throw new SureLoss(conflict.get(), true);
    }
    return form;
  }

  /** Returns null if the sparse methods can prove the belief neither consistent nor not. */
  private @Nullable SimplexSet structured(SparseRows rows, @Nullable GivenEvent condition) {
    ClosedForm form = consistentForm();
    Polytope polytope = new Polytope(belief.base(), rows, condition, tally);
    StructuredSolver solver =
        StructuredSolver.of(
            polytope, choice.generatesColumns(belief) ? belief.closedPart() : null, tally);
    List<Conflict> conflicts = new ArrayList<>();
    Centre centre = solver.findCentre(form::centre, conflicts::add);
    if (centre != null) {
      return new SimplexSet(polytope, solver, centre, tally);
    }
    solver.discard();
    tally.budget.release(polytope.bytes());
    if (!conflicts.isEmpty()) {
      throw new SureLoss(conflicts.get(0), false);
    }
    return null;
  }

  private FeasibleStart start(List<Constraint> constraints, @Nullable GivenEvent condition) {
    return new FeasibleStart(new Polytope(belief.base(), constraints, condition, tally), tally);
  }

  private SimplexSet setOf(FeasibleStart start) {
    if (start.centre == null) {
      throw new IllegalStateException("a possible event has no conditional distribution");
    }
    return new SimplexSet(start.polytope, start.pivoting, start.centre, tally);
  }
}
