package credal.solver.internal.sensitivity;

import static java.util.Objects.requireNonNull;

import credal.solver.Sensitivity;
import credal.solver.internal.belief.Draw;
import credal.solver.internal.belief.Loosening;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.Phrases;
import credal.solver.internal.support.Budget;
import credal.solver.internal.support.Tally;
import credal.solver.internal.tree.Rollback;
import credal.solver.internal.tree.RootChoices;
import credal.solver.internal.tree.TooManyStrategies;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * For each choice of a tree's root, the least doubt at which a maximal strategy makes it. Rolling a
 * chance tree back settles a choice that shares no draw with another. Any other needs the tree
 * solved at each doubt of a bisection.
 */
final class ChoiceThresholds {
  private static final double FIRST_STEP = 0.1;

  /** A solve that passes the limits is slow, so a threshold is given up after a few. */
  private static final int MOST_FAILURES = 4;

  private final CheckedProblem problem;
  private final List<CheckedNode> choices;
  private final Loosening loosening;
  private final double mostStrategies;
  private final Tally tally;

  /** The choices kept under each doubt tried, or nothing where the limits were passed. */
  private final Map<Double, Optional<BitSet>> solved = new HashMap<>();

  /** For each draw that can come first, the choices that can lead to it. */
  private final Map<Draw, Set<CheckedNode>> leadingTo = new HashMap<>();

  private ChoiceThresholds(CheckedProblem problem, double mostStrategies, Tally tally) {
    this.problem = problem;
    this.mostStrategies = mostStrategies;
    this.tally = tally;
    choices = requireNonNull(problem.tree()).children;
    loosening = problem.compiled().loosening();
    for (CheckedNode choice : choices) {
      firstDraws(choice)
          .forEach(draw -> leadingTo.computeIfAbsent(draw, key -> new HashSet<>()).add(choice));
    }
  }

  /** Takes the indices of the nodes that maximal strategies choose under the stated doubt. */
  static List<Sensitivity.Threshold> of(
      CheckedProblem problem,
      BitSet kept,
      double mostStrategies,
      Tally tally,
      List<String> warnings) {
    ChoiceThresholds search = new ChoiceThresholds(problem, mostStrategies, tally);
    List<Sensitivity.Threshold> thresholds = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (CheckedNode choice : search.choices) {
      Optional<Sensitivity.Threshold> found =
          kept.get(choice.index)
              ? Optional.of(DoubtSearch.threshold(choice.label(), search.loosening.doubt(), null))
              : search.threshold(choice);
      found.ifPresentOrElse(thresholds::add, () -> leftOut.add(choice.label()));
    }
    if (!leftOut.isEmpty()) {
      warnings.add(
          "sensitivity: no threshold is given for "
              + Phrases.list(leftOut, Phrases::quote)
              + ", as finding it would take more strategies than --max-options and --max-memory allow");
    }
    return List.copyOf(thresholds);
  }

  private static Stream<Draw> firstDraws(CheckedNode node) {
    return node.decides()
        ? node.children.stream().flatMap(ChoiceThresholds::firstDraws)
        : Stream.ofNullable(node.draw);
  }

  private Optional<Sensitivity.Threshold> threshold(CheckedNode choice) {
    double from = loosening.doubt();
    if (problem.belief().chance() == null) {
      return bySolving(choice, from);
    }
    double lead = leadOver(choice, from);
    double doubt =
        lead > 0
            ? DoubtSearch.leastDoubt(from, lead, FIRST_STEP, factor -> leadOver(choice, factor))
            : from;
    boolean shares =
        firstDraws(choice).anyMatch(draw -> requireNonNull(leadingTo.get(draw)).size() > 1);
    if (shares && doubt != DoubtSearch.NEVER) {
      // A shared draw can only strengthen a rival's lead.
      return bySolving(choice, Math.max(from, doubt * (1 - 1e-6)));
    }
    CheckedNode rival =
        strongestRival(choice, rolledBack(Math.min(doubt, Loosening.GREATEST_DOUBT)));
    return Optional.of(DoubtSearch.threshold(choice.label(), doubt, rival.label()));
  }

  private Rollback rolledBack(double doubt) {
    Loosening looser = loosening.withDoubt(doubt);
    return new Rollback(
        requireNonNull(problem.tree()), draw -> draw.bounds(looser), problem.costs(), tally);
  }

  /**
   * Returns how far another choice's lower expectation is above this one's upper one, less a tie.
   */
  private double leadOver(CheckedNode choice, double doubt) {
    Rollback rollback = rolledBack(doubt);
    CheckedNode rival = strongestRival(choice, rollback);
    double rounding = 2 * UtilityTable.ROUNDING * (rollback.size(rival) + rollback.size(choice));
    return rollback.lower(rival) - rollback.upper(choice) - rounding;
  }

  private CheckedNode strongestRival(CheckedNode choice, Rollback rollback) {
    return choices.stream()
        .filter(other -> !other.equals(choice))
        .max(Comparator.comparingDouble(rollback::lower))
        .orElseThrow();
  }

  private Optional<Sensitivity.Threshold> bySolving(CheckedNode choice, double from) {
    Bisection bisection = new Bisection(choices.indexOf(choice), from);
    double doubt = DoubtSearch.leastDoubt(from, 1, FIRST_STEP, bisection);
    if (doubt != DoubtSearch.NEVER && !bisection.seenKept) {
      return Optional.empty();
    }
    return withinLimits(bisection.lastBeaten, tree -> tree.rivalOf(bisection.position))
        .map(rival -> DoubtSearch.threshold(choice.label(), doubt, choices.get(rival).label()));
  }

  private <T> Optional<T> withinLimits(double doubt, Function<RootChoices, T> question) {
    try {
      return Optional.of(
          tally.budget.borrowing(
              () -> question.apply(new RootChoices(problem, doubt, mostStrategies, tally))));
    } catch (TooManyStrategies | Budget.OutOfRoom tooMany) {
      return Optional.empty();
    }
  }

  /** Gives 1 where a choice is beaten, and -1 where it is kept or the limits leave that open. */
  private final class Bisection implements DoubleUnaryOperator {
    final int position;
    double lastBeaten;

    /** Whether the least doubt that gave -1 was solved. */
    boolean seenKept;

    private int failures;

    Bisection(int position, double from) {
      this.position = position;
      lastBeaten = from;
    }

    @Override
    public double applyAsDouble(double doubt) {
      Optional<BitSet> kept =
          failures >= MOST_FAILURES && !seenKept
              ? Optional.empty()
              : solved.computeIfAbsent(doubt, key -> withinLimits(key, RootChoices::kept));
      if (kept.isPresent() && !kept.get().get(position)) {
        lastBeaten = doubt;
        return 1;
      }
      seenKept = kept.isPresent();
      failures += seenKept ? 0 : 1;
      return -1;
    }
  }
}
