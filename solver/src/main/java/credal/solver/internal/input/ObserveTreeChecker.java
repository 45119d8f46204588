package credal.solver.internal.input;

import credal.solver.InvalidProblemException;
import credal.solver.internal.belief.Loosening;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.support.Order;
import credal.solver.internal.support.SignificantDigits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Checks a tree over states, finds those that reach each node, and hands on its assessments. */
final class ObserveTreeChecker extends TreeChecker {
  private static final int BYTES_AN_ASSESSMENT = 320;
  private static final double SUM_ROOM = 1e-15;

  /** Trees repeat an observation under each choice. Equal events share an array. */
  private final Map<ArrayKey, int[]> events = new HashMap<>();

  private final Set<List<Object>> assessed = new HashSet<>();

  /** The first branch that bounds each event, given each other event. */
  private final Map<List<int[]>, CheckedNode> firstAssessed = new HashMap<>();

  ObserveTreeChecker(BeliefCompiler belief) {
    super(belief);
  }

  @Override
  CheckedNode check(NodeInput tree) {
    return visit(tree, shared(Order.natural(check.states.size())));
  }

  @Override
  boolean isReached(CheckedNode node) {
    if (node.reach.length == 0 && node.parent().reach.length > 0) {
      check.warn(node.path() + ": no state reaches it, so it plays no part");
    }
    return node.reach.length > 0;
  }

  @Override
  List<CheckedNode> branches(CheckedNode node) {
    if (!node.input.chance().isEmpty()) {
      throw InvalidProblemException.of(
          node.path(),
          "chance in a problem with states or variables",
          "no states, variables or observe in a chance tree, whose branches hold the probabilities");
    }
    List<CheckedNode> children = new ArrayList<>();
    if (node.input.observe().isEmpty()) {
      return children;
    }
    int[] owners = new int[node.reach.length];
    Arrays.fill(owners, -1);
    for (NodeInput input : node.input.observe()) {
      int position = children.size();
      Supplier<String> where = () -> node.pathOf(position) + ".event";
      if (input.event() == null || input.event().isEmpty()) {
        throw InvalidProblemException.of(where.get(), "no states", "at least one");
      }
      int[] reach = shared(check.eventAmong(where, input.event(), node.reach));
      for (int state : reach) {
        int place = Arrays.binarySearch(node.reach, state);
        if (owners[place] >= 0) {
          throw InvalidProblemException.of(
              where.get(),
              name(state) + ", which observe[" + owners[place] + "] has too",
              "each state in exactly one event");
        }
        owners[place] = position;
      }
      children.add(new CheckedNode(input, node, position, reach));
    }
    for (int place = 0; place < owners.length; place++) {
      if (owners[place] < 0) {
        throw InvalidProblemException.of(
            node.path() + ".observe",
            "no event for " + name(node.reach[place]),
            "each state that reaches the node in exactly one event");
      }
    }
    if (node.reach.length > 0) {
      children.stream().filter(child -> child.input.isAssessed()).forEach(this::assess);
      warnOfTotals(node);
    }
    return children;
  }

  private void assess(CheckedNode branch) {
    NodeInput input = branch.input;
    CheckedNode parent = branch.parent();
    if (!assessed.add(List.of(branch.reach, parent.reach, input.lower(), input.upper()))) {
      return;
    }
    check.claim(BYTES_AN_ASSESSMENT);
    CheckedNode first = firstAssessed.putIfAbsent(List.of(branch.reach, parent.reach), branch);
    if (first != null) {
      check.warn(
          branch.path()
              + ": "
              + first.path()
              + " has other bounds on the same event, and both hold whatever you choose; if the choice changes the odds, use chance nodes in place of observe");
    }
    boolean conditional = parent.reach.length < check.states.size();
    AssessmentInput made =
        new AssessmentInput(null, input.event(), null, input.lower(), input.upper());

    Supplier<String> subject =
        () ->
            "P("
                + Phrases.shorten(branch.label())
                + (conditional ? " | " + Phrases.list(parent.observed(), event -> event) : "")
                + ")";
    belief.bound(
        branch::path,
        subject,
        SparseGamble.ofEvent(branch.reach),
        conditional ? parent.reach : null,
        made);
  }

  /** Below the root such a slip is no sure loss: it quietly says that the node is never reached. */
  private void warnOfTotals(CheckedNode node) {
    List<NodeInput> branches = node.input.observe();
    Loosening loosening = belief.loosening;
    double least =
        branches.stream().mapToDouble(b -> Math.max(0, loosening.lower(b.lower().orElse(0)))).sum();
    double most = branches.stream().mapToDouble(b -> loosening.upper(b.upper().orElse(1))).sum();
    boolean tooMuch = least > 1 + SUM_ROOM;
    if (node.reach.length < check.states.size() && (tooMuch || most < 1 - SUM_ROOM)) {
      check.warn(
          node.path()
              + ".observe: its probabilities add up to "
              + (tooMuch ? "at least " : "at most ")
              + Phrases.number(SignificantDigits.toDigits(tooMuch ? least : most, 15))
              + ", which says that this node is never reached; if they were rounded, set"
              + " belief.rounding");
    }
  }

  private int[] shared(int[] states) {
    int[] known = events.putIfAbsent(new ArrayKey(states), states);
    if (known != null) {
      return known;
    }
    check.claim(BYTES_A_NODE + (long) Integer.BYTES * states.length);
    return states;
  }

  private String name(int state) {
    return "the state " + Phrases.quote(check.states.get(state));
  }
}
