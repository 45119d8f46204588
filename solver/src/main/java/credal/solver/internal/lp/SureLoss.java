package credal.solver.internal.lp;

import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.support.Tally;
import java.util.List;

/** No distribution meets the belief. */
public final class SureLoss extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Conflict conflict;
  private final boolean irreducible;

  SureLoss(Conflict conflict, boolean irreducible) {
    super(null, null, false, false);
    this.conflict = conflict;
    this.irreducible = irreducible;
  }

  public Conflict conflict() {
    return conflict;
  }

  /** Drops each constraint in turn, for good if the rest still conflict. */
  public Conflict irreducible(CompiledBelief belief, Tally tally) {
    Conflict smallest = conflict;
    for (Constraint dropped : conflict.stakes().keySet()) {
      if (!irreducible && smallest.stakes().containsKey(dropped)) {
        List<Constraint> rest =
            smallest.stakes().keySet().stream().filter(kept -> !kept.equals(dropped)).toList();
        smallest = Engines.conflictIn(belief.withOnly(rest), tally).orElse(smallest);
      }
    }
    return smallest;
  }
}
