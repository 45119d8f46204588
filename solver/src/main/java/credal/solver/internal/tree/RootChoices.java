package credal.solver.internal.tree;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.Compilation;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.support.Tally;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which choices of a tree's root the maximal strategies make, under one doubt. */
public final class RootChoices {
  private final CheckedNode root;
  private final PlanComparison comparison;
  private final BackwardInduction induction;
  private final List<Plan> maximal;

  /**
   * Solves a tree whose root is a decision.
   *
   * @throws TooManyStrategies if that would list more than the most
   */
  public RootChoices(CheckedProblem problem, double doubt, double most, Tally tally) {
    Compilation compiled = problem.under(doubt);
    root = requireNonNull(compiled.tree());
    tally.spend(64L * root.end);
    comparison =
        PlanComparison.of(
            problem,
            compiled,
            Engines.setOf(compiled.belief(), problem.given(), tally).orElseThrow(),
            null);
    induction = new BackwardInduction(comparison, most, tally);
    maximal = induction.plans(root);
  }

  /** Returns the positions of the choices that are made. */
  public BitSet kept() {
    Set<CheckedNode> made =
        maximal.stream().map(plan -> plan.chosen().get(0)).collect(Collectors.toSet());
    BitSet kept = new BitSet();
    for (int position = 0; position < root.children.size(); position++) {
      kept.set(position, made.contains(root.children.get(position)));
    }
    return kept;
  }

  /** Returns the kept choice whose strategies beat most of those of a dropped one. */
  public int rivalOf(int dropped) {
    BitSet kept = kept();
    try {
      List<Plan> own =
          kept.cardinality() == 1 ? List.of() : induction.plansWith(root.children.get(dropped));
      return kept.stream()
          .boxed()
          .min(Comparator.comparingLong(rival -> survivors(own, root.children.get(rival))))
          .orElseThrow();
    } catch (TooManyStrategies droppedWhole) {
      return kept.nextSetBit(0);
    }
  }

  private long survivors(List<Plan> own, CheckedNode rival) {
    Predicate<Plan> isRivals = plan -> plan.chosen().get(0).equals(rival);
    List<Plan> both = Stream.concat(own.stream(), maximal.stream().filter(isRivals)).toList();
    return comparison.undominated(root, both).stream().filter(isRivals.negate()).count();
  }
}
