package credal.solver.internal.engine;

import credal.solver.internal.belief.ClosedForm;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.form.ClosedFormSet;
import credal.solver.internal.interior.Face;
import credal.solver.internal.interior.InteriorPointSet;
import credal.solver.internal.lp.Polytope;
import credal.solver.internal.simplex.SimplexSet;
import credal.solver.internal.tableau.FeasibleStart;
import credal.solver.internal.work.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One credal set, on each engine that can answer for it. Each is prepared when first needed. */
public final class Engines {
  private final CompiledBelief belief;
  private final Tally tally;
  private @Nullable CredalSet closedForm;
  private @Nullable SimplexSet simplex;
  private @Nullable InteriorPointSet interiorPoint;

  private Engines(CompiledBelief belief, Tally tally) {
    this.belief = belief;
    this.tally = tally;
  }

  /**
   * Prepares a belief.
   *
   * @throws SureLoss if it is inconsistent
   */
  public static Engines of(CompiledBelief belief, EngineChoice choice, Tally tally) {
    Engines engines = new Engines(belief, tally);
    if (belief.hasClosedForm()) {
      Supplier<ClosedForm> forms = belief.closedPart().forms();
      Optional<Conflict> conflict = forms.get().conflict();
      if (conflict.isPresent()) {
        throw new SureLoss(conflict.get(), true);
      }
      engines.closedForm =
          choice == EngineChoice.FASTEST
              ? new ClosedFormSet(belief.base(), forms, engines::simplex, tally)
              : null;
    }
    engines.fastest();
    return engines;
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
      FeasibleStart start =
          new FeasibleStart(new Polytope(belief.base(), belief.constraints(), null, tally), tally);
      if (start.conflict != null) {
        start.discard();
        throw new SureLoss(start.conflict, false);
      }
      simplex = setOf(start);
    }
    return simplex;
  }

  public InteriorPointSet interiorPoint() {
    if (interiorPoint == null) {
      SimplexSet finisher = simplex();
      interiorPoint = new InteriorPointSet(finisher, new Face(finisher.tableau(), tally));
    }
    return interiorPoint;
  }

  /** Returns the conditioned set, after which this one must not be used. */
  public Engines given(ConditioningEvent event) {
    discard();
    List<Constraint> constraints = new ArrayList<>(belief.constraints());
    // Where a weight spans states, ruling one out would take real probability with it.
    if (belief.base().weighsStates()) {
      event.noImpossibleState().ifPresent(constraints::add);
    }
    FeasibleStart start = startGiven(constraints, event);
    if (start.conflict != null && constraints.size() > belief.constraints().size()) {
      start.discard();
      start = startGiven(belief.constraints(), event);
    }
    Engines conditioned = new Engines(belief, tally);
    conditioned.simplex = setOf(start);
    return conditioned;
  }

  private FeasibleStart startGiven(List<Constraint> constraints, ConditioningEvent event) {
    return new FeasibleStart(
        new Polytope(belief.base(), constraints, event.condition(), tally), tally);
  }

  private SimplexSet setOf(FeasibleStart start) {
    if (start.centre == null) {
      throw new IllegalStateException("a possible event has no conditional distribution");
    }
    return new SimplexSet(start.polytope, start.pivoting, start.centre, tally);
  }
}
