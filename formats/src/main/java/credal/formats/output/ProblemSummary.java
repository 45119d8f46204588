package credal.formats.output;

import credal.formats.internal.text.Wording;
import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.TreeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says what was read, so that people can see at once whether it is what they meant. */
public final class ProblemSummary {
  private ProblemSummary() {}

  /** Returns a sentence such as "Read 3 options and 3 states, with probability intervals." */
  public static String of(DecisionProblem problem) {
    List<String> parts = parts(problem.getBelief());
    TreeNode tree = problem.getTree();
    if (tree != null && nodes(tree).anyMatch(ProblemSummary::isAssessed)) {
      parts.add("probabilities on the tree's branches");
    }
    return "Read %s and %s, with %s."
        .formatted(
            tree == null
                ? count(problem.getOptions().size(), "option")
                : "a tree of "
                    + count(nodes(tree).filter(TreeDrawing::decides).count(), "decision"),
            problem.getVariables() == null
                ? count(problem.getStates().size(), "state")
                : count(problem.getVariables().size(), "variable"),
            parts.isEmpty() ? "no belief: any probabilities are possible" : Wording.list(parts));
  }

  private static Stream<TreeNode> nodes(TreeNode root) {
    List<TreeNode> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(TreeDrawing.children(nodes.get(i)));
    }
    return nodes.stream();
  }

  private static boolean isAssessed(TreeNode node) {
    return node.getLower() != null || node.getUpper() != null || node.getProbability() != null;
  }

  private static List<String> parts(Belief belief) {
    List<String> parts = new ArrayList<>();
    if (belief.getDistributions() != null) {
      parts.add(count(belief.getDistributions().size(), "distribution"));
    }
    if (belief.getMasses() != null) {
      parts.add("masses on " + count(belief.getMasses().size(), "event"));
    }
    if (belief.getContamination() != null) {
      parts.add("a partly trusted distribution");
    }
    if (belief.getCounts() != null) {
      parts.add("observed counts");
    }
    if (belief.getIntervals() != null) {
      parts.add("probability intervals");
    }
    if (belief.getCumulative() != null) {
      parts.add("cumulative bounds");
    }
    if (belief.getPossibility() != null) {
      parts.add("a possibility distribution");
    }
    if (!belief.getAssessments().isEmpty()) {
      parts.add(count(belief.getAssessments().size(), "assessment"));
    }
    return parts;
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
