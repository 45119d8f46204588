package credal.solver.internal.input;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Loosening;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem's belief and tree, under one loosening.
 *
 * @param assessments how many the belief and the tree's branches make
 * @param doubtable whether doubt has anything to loosen
 * @param outright the assessments that hold with no condition, the branches' too
 */
public record Compilation(
    Loosening loosening,
    CompiledBelief belief,
    @Nullable CheckedNode tree,
    int assessments,
    boolean doubtable,
    List<AssessmentInput> outright) {
  /** Stands in for what an outline has not compiled yet. */
  public static final Compilation NOTHING =
      new Compilation(
          Loosening.NONE, CompiledBelief.of(Base.vacuous(1), List.of()), null, 0, false, List.of());
}
