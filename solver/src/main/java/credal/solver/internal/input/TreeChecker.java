package credal.solver.internal.input;

import credal.solver.InvalidProblemException;
import credal.solver.TreeNode;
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

/** Checks a tree, finds the states that reach each node, and hands on its assessments. */
public final class TreeChecker {
  private static final int BYTES_A_NODE = 80;
  private static final int BYTES_AN_ASSESSMENT = 320;
  private static final double SUM_ROOM = 1e-15;

  private final InputChecker check;
  private final BeliefCompiler belief;

  /** Trees repeat an observation under each choice. Equal events share an array. */
  private final Map<ArrayKey, int[]> events = new HashMap<>();

  private final Set<List<Object>> assessed = new HashSet<>();
  private final List<AssessmentInput> outright = new ArrayList<>();

  public TreeChecker(InputChecker check, BeliefCompiler belief) {
    this.check = check;
    this.belief = belief;
  }

  public CheckedNode check(NodeInput tree) {
    CheckedNode root = new CheckedNode(tree, null, 0, shared(Order.natural(check.states.size())));
    requireNoEvent(root);
    visit(root, 1);
    return root;
  }

  /** Returns how many distinct assessments the branches made. */
  public int assessments() {
    return assessed.size();
  }

  /** Returns the branches' assessments that hold with no condition. */
  public List<AssessmentInput> outright() {
    return outright;
  }

  private void visit(CheckedNode node, int depth) {
    check.claim(BYTES_A_NODE);
    NodeInput input = node.input;
    if (depth > TreeNode.MAX_DEPTH) {
      throw InvalidProblemException.of(
          Phrases.shorten(node.path()),
          "a path of more than " + TreeNode.MAX_DEPTH + " nodes",
          "a tree at most that deep");
    }
    if (!Double.isFinite(node.total)) {
      InputChecker.finite(node.path() + ".reward", input.reward());
      throw InvalidProblemException.of(
          node.path() + ".reward", "a sum of rewards that overflows", "smaller numbers");
    }
    if (node.decides() && !input.observe().isEmpty()) {
      throw InvalidProblemException.of(
          node.path(), "both decide and observe", "one of them, with the other in its children");
    }
    for (CheckedNode child : node.decides() ? choices(node) : branches(node)) {
      visit(child, depth + 1);
      if (child.reach.length > 0) {
        node.children.add(child);
      } else if (node.reach.length > 0) {
        check.warn(child.path() + ": no state reaches it, so it plays no part");
      }
    }
  }

  private List<CheckedNode> choices(CheckedNode node) {
    List<CheckedNode> children = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (NodeInput input : node.input.decide()) {
      CheckedNode child = new CheckedNode(input, node, children.size(), node.reach);
      String name = input.name();
      if (name == null || name.isEmpty()) {
        throw InvalidProblemException.of(child.path(), "no name", "one, as it is a choice");
      }
      if (!names.add(name)) {
        throw InvalidProblemException.of(
            child.path() + ".name",
            Phrases.quote(name) + " again",
            "a name that its siblings do not have");
      }
      requireNoEvent(child);
      children.add(child);
    }
    return children;
  }

  private static void requireNoEvent(CheckedNode node) {
    if (node.input.event() != null || node.input.isAssessed()) {
      throw InvalidProblemException.of(
          node.path(),
          node.input.event() != null ? "an event" : "a probability",
          "one only on a child of observe");
    }
  }

  private List<CheckedNode> branches(CheckedNode node) {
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
    boolean conditional = parent.reach.length < check.states.size();
    AssessmentInput made =
        new AssessmentInput(null, input.event(), null, input.lower(), input.upper());
    if (!conditional) {
      outright.add(made);
    }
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
    double room = belief.rounding;
    double least =
        branches.stream().mapToDouble(b -> Math.max(0, b.lower().orElse(0) - room)).sum();
    double most = branches.stream().mapToDouble(b -> b.upper().orElse(1) + room).sum();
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
