package credal.solver.internal.input;

import credal.solver.InvalidProblemException;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.Draw;
import credal.solver.internal.belief.IntervalForm;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Gathers what the chance nodes of one draw say of its outcomes. */
final class StatedDraw {
  private static final SparseGamble NO_STATES = SparseGamble.ofEvent();

  final Draw draw;

  /** The first node's children, which give the outcomes their names and their order. */
  private final List<CheckedNode> first;

  /** For each outcome, a branch that states its bounds, if any does. */
  private final CheckedNode[] stating;

  StatedDraw(Draw draw, List<CheckedNode> first) {
    this.draw = draw;
    this.first = first;
    stating = first.toArray(new CheckedNode[0]);
  }

  CheckedNode node() {
    return first.get(0).parent();
  }

  boolean isAssessed() {
    return Arrays.stream(stating).anyMatch(branch -> branch.input.isAssessed());
  }

  /** Takes a node of this draw, and tells it and its children what they stand for. */
  void add(CheckedNode node, List<CheckedNode> children) {
    node.draw = draw;
    node.branches = node.equals(node()) ? children : inOrder(node, children);
    for (int k = 0; k < stating.length; k++) {
      CheckedNode branch = node.branches.get(k);
      branch.outcome = new Draw.Outcome(draw, k);
      NodeInput own = branch.input;
      NodeInput known = stating[k].input;
      if (!known.isAssessed()) {
        stating[k] = own.isAssessed() ? branch : stating[k];
      } else if (own.isAssessed()
          && (own.lower().orElse(0) != known.lower().orElse(0)
              || own.upper().orElse(1) != known.upper().orElse(1))
          && !branch.equals(stating[k])) {
        throw InvalidProblemException.of(
            branch.path(),
            "other probabilities than at " + stating[k].path(),
            "the same or none, as both have one variable; if the choice changes the odds, give each node a variable of its own");
      }
      checkBounds(branch);
    }
  }

  private List<CheckedNode> inOrder(CheckedNode node, List<CheckedNode> children) {
    Map<String, CheckedNode> byName = new HashMap<>();
    children.forEach(child -> byName.put(child.label(), child));
    List<CheckedNode> ordered =
        first.stream().map(each -> byName.get(each.label())).filter(Objects::nonNull).toList();
    if (ordered.size() != first.size() || children.size() != first.size()) {
      throw InvalidProblemException.of(
          node.path() + ".chance",
          "the branches " + names(children),
          names(first) + ", as at " + node().path() + ", which has the same variable");
    }
    return ordered;
  }

  private static String names(List<CheckedNode> branches) {
    return Phrases.list(branches, branch -> Phrases.quote(branch.label()));
  }

  private static void checkBounds(CheckedNode branch) {
    double lower = branch.input.lower().orElse(0);
    double upper = branch.input.upper().orElse(1);
    if (!Double.isFinite(lower) || !Double.isFinite(upper)) {
      InputChecker.finite(branch.path() + ".lower", lower);
      InputChecker.finite(branch.path() + ".upper", upper);
    }
    if (branch.input.lower().isPresent()
        && branch.input.upper().isPresent()
        && lower - upper > Constraint.WIDENING * Math.abs(lower)) {
      throw InvalidProblemException.of(
          branch.path() + ".lower",
          Phrases.number(lower),
          "at most its upper bound, " + Phrases.number(upper));
    }
  }

  /** Writes the draw's bounds, and returns the conflict among them, if there is one. */
  Optional<Conflict> finish(BeliefCompiler belief) {
    double[] lower = draw.statedLower;
    double[] upper = draw.statedUpper;
    for (int k = 0; k < lower.length; k++) {
      lower[k] = stating[k].input.lower().orElse(0);
      upper[k] = stating[k].input.upper().orElse(1);
    }
    if (Arrays.equals(lower, upper)
        && Kernels.FASTEST.min(lower, lower.length) >= 0
        && Math.abs(Accurate.sum(lower) - 1) <= InputChecker.TOTAL_TOLERANCE) {
      double[] rescaled = belief.check.rescaled(() -> node().path() + ".chance", lower);
      System.arraycopy(rescaled, 0, lower, 0, lower.length);
      System.arraycopy(rescaled, 0, upper, 0, lower.length);
    }
    if (plainlyFits(lower, upper)) {
      for (int k = 0; k < lower.length; k++) {
        belief.noteProbability(belief.loosening.lower(lower[k]));
        belief.noteProbability(belief.loosening.upper(upper[k]));
      }
      return Optional.empty();
    }
    List<Constraint> lowers = new ArrayList<>(lower.length);
    List<Constraint> uppers = new ArrayList<>(lower.length);
    for (int k = 0; k < lower.length; k++) {
      lowers.add(constraint(stating[k], true, lower[k], belief));
      uppers.add(constraint(stating[k], false, upper[k], belief));
    }
    return IntervalForm.conflictIn(lowers, uppers);
  }

  private static boolean plainlyFits(double[] lower, double[] upper) {
    return Kernels.FASTEST.min(lower, lower.length) >= 0
        && Kernels.FASTEST.min(upper, upper.length) >= 0
        && Kernels.FASTEST.max(upper, upper.length) <= 1
        && Accurate.sum(lower) <= 1
        && Accurate.sum(upper) >= 1;
  }

  /** Returns a bound under the name that a conflict gives it. No program sees its gamble. */
  private static Constraint constraint(
      CheckedNode branch, boolean isLower, double stated, BeliefCompiler belief) {
    Supplier<String> path = () -> branch.path() + (isLower ? ".lower" : ".upper");
    double bound = belief.probability(path, isLower, stated);
    return new Constraint(
        path,
        () -> BeliefCompiler.statement("P(" + branch.route() + ")", isLower, bound),
        NO_STATES,
        null,
        isLower,
        bound);
  }
}
