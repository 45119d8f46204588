package credal.formats.output;

import credal.common.text.Wording;
import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.Option;
import credal.schemas.TreeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what was read, so that people can see at once whether it is what they meant. */
public final class ProblemSummary {
  private static final int FIRST_NAMES = 5;
  private static final int LAST_NAMES = 2;
  private static final int LONGEST_NAME = 40;

  private ProblemSummary() {}

  /** Returns a sentence such as "Read 3 options and 3 states, with probability intervals." */
  public static String of(DecisionProblem problem) {
    List<String> parts = parts(problem.getBelief());
    TreeNode tree = problem.getTree();
    boolean chanceTree =
        tree != null && problem.getVariables() == null && problem.getStates().isEmpty();
    if (tree != null && nodes(tree).anyMatch(ProblemSummary::isAssessed)) {
      parts.add(
          chanceTree ? "probabilities on its branches" : "probabilities on the tree's branches");
    }
    boolean believed = !parts.isEmpty();
    if (believed && problem.getBelief().getDoubt() > 1) {
      parts.add("a doubt of " + Wording.number(problem.getBelief().getDoubt()));
    }
    return "Read %s and %s, with %s."
        .formatted(
            tree == null
                ? count(problem.getOptions().size(), "option")
                : "a tree of " + count(nodes(tree).filter(TreePaths::decides).count(), "decision"),
            tree != null && chanceTree
                ? count(nodes(tree).filter(TreePaths::isChance).count(), "chance node")
                : problem.getVariables() == null
                    ? count(problem.getStates().size(), "state")
                    : count(problem.getVariables().size(), "variable"),
            believed ? Wording.list(parts) : "no probabilities: any are possible");
  }

  /**
   * Returns a line that names the options and one that names the states, each shortened if long.
   */
  public static List<String> names(DecisionProblem problem) {
    List<String> lines = new ArrayList<>();
    if (!problem.getOptions().isEmpty()) {
      lines.add(
          "Options: " + shortened(problem.getOptions().stream().map(Option::getName).toList()));
    }
    if (!problem.getStates().isEmpty()) {
      lines.add("States: " + shortened(problem.getStates()));
    }
    return lines;
  }

  /** The last names are shown too, since that is where totals and counts would slip in. */
  private static String shortened(List<String> names) {
    int count = names.size();
    Stream<String> shown =
        count <= FIRST_NAMES + LAST_NAMES + 1
            ? names.stream().map(ProblemSummary::oneLine)
            : Stream.of(
                    names.subList(0, FIRST_NAMES).stream().map(ProblemSummary::oneLine),
                    Stream.of("... " + (count - FIRST_NAMES - LAST_NAMES) + " more ..."),
                    names.subList(count - LAST_NAMES, count).stream().map(ProblemSummary::oneLine))
                .flatMap(part -> part);
    boolean commas = names.stream().anyMatch(name -> name.contains(","));
    return shown.collect(Collectors.joining(commas ? "; " : ", "));
  }

  private static String oneLine(String name) {
    String line = name.replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_NAME
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME)) + "...";
  }

  private static Stream<TreeNode> nodes(TreeNode root) {
    List<TreeNode> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(TreePaths.children(nodes.get(i)));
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
