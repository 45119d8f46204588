package credal.solver.internal.belief;

import java.util.ArrayList;
import java.util.List;

/**
 * The one form to which every belief compiles.
 *
 * @param base the distributions to start from
 * @param constraints what cuts them down
 * @param closedPart as much of it as needs no linear program
 */
public record CompiledBelief(Base base, List<Constraint> constraints, ClosedPart closedPart) {
  /** Tells whether the closed form answers for the whole belief. */
  public boolean hasClosedForm() {
    return closedPart.constraints().size() == constraints.size();
  }

  /** Returns this belief cut down further. */
  public CompiledBelief with(Constraint constraint) {
    List<Constraint> more = new ArrayList<>(constraints);
    more.add(constraint);
    return new CompiledBelief(base, more, closedPart);
  }
}
