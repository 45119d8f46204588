package credal.solver.internal.tree;

import credal.solver.internal.input.CheckedNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * A strategy, or the part of one that lies under some node: its choices, in the tree's order. It
 * may stop short of an observation's later decisions.
 */
record Plan(List<CheckedNode> chosen) {
  static final Plan EMPTY = new Plan(List.of());

  /** Returns these plans' choices, one plan after the other. */
  static Plan of(Plan first, Plan second) {
    List<CheckedNode> both = new ArrayList<>(first.chosen.size() + second.chosen.size());
    both.addAll(first.chosen);
    both.addAll(second.chosen);
    return new Plan(both);
  }

  long bytes() {
    return 64 + 4L * chosen.size();
  }

  /** Returns one utility a state: the sum along its path, or a filler where the plan has none. */
  double[] utilities(CheckedNode from, int states, double filler) {
    double[] utilities = new double[states];
    Arrays.fill(utilities, filler);
    follow(from, chosen.iterator(), utilities);
    return utilities;
  }

  private static void follow(CheckedNode node, Iterator<CheckedNode> choices, double[] out) {
    if (node.children.isEmpty()) {
      for (int state : node.reach) {
        out[state] = node.total;
      }
    } else if (!node.decides()) {
      node.children.forEach(branch -> follow(branch, choices, out));
    } else if (choices.hasNext()) {
      follow(choices.next(), choices, out);
    }
  }

  /** Returns words such as "survey; if survey=good: drill; if survey=poor: stop". */
  String name(CheckedNode from) {
    return chosen.isEmpty() ? "no decision" : String.join("; ", steps(from, chosen.iterator()));
  }

  private static List<String> steps(CheckedNode node, Iterator<CheckedNode> choices) {
    List<String> steps = new ArrayList<>();
    if (!choices.hasNext()) {
      return steps;
    }
    if (node.decides()) {
      CheckedNode choice = choices.next();
      steps.add(choice.label());
      steps.addAll(steps(choice, choices));
      return steps;
    }
    for (CheckedNode branch : node.children) {
      List<String> then = steps(branch, choices);
      if (!then.isEmpty()) {
        String text = then.size() == 1 ? then.get(0) : "(" + String.join("; ", then) + ")";
        steps.add("if " + branch.label() + ": " + text);
      }
    }
    return steps;
  }
}
