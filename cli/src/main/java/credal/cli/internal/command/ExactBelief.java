package credal.cli.internal.command;

import static java.util.Objects.requireNonNullElse;

import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.ProbabilityBounds;
import credal.schemas.TreeNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells whether a valid problem states one probability for everything, before any doubt. */
final class ExactBelief {
  private ExactBelief() {}

  static boolean isIn(DecisionProblem problem) {
    Belief belief = problem.getBelief();
    if (belief.getDistributions() != null) {
      return belief.getDistributions().size() == 1;
    } else if (belief.getRounding() > 0) {
      return false;
    } else if (problem.getStates().isEmpty() && problem.getVariables() == null) {
      return isExact(problem.getTree());
    }
    return belief.getIntervals() != null && isExact(belief.getIntervals());
  }

  private static boolean isExact(ProbabilityBounds bounds) {
    List<Double> lower = bounds.getLower();
    List<Double> upper = bounds.getUpper();
    return lower != null
        && upper != null
        && IntStream.range(0, lower.size()).allMatch(i -> isPoint(lower.get(i), upper.get(i)));
  }

  /** A variable's probabilities need stating at only one of its nodes. */
  private static boolean isExact(TreeNode root) {
    List<TreeNode> nodes = new ArrayList<>(List.of(root));
    Set<String> stated = new HashSet<>();
    Set<String> unstated = new HashSet<>();
    for (int i = 0; i < nodes.size(); i++) {
      TreeNode node = nodes.get(i);
      List<TreeNode> branches = requireNonNullElse(node.getChance(), List.of());
      if (branches.stream().filter(branch -> !hasOneProbability(branch)).count() <= 1) {
        stated.add(node.getVariable());
      } else if (node.getVariable() != null
          && branches.stream().noneMatch(ExactBelief::hasBounds)) {
        unstated.add(node.getVariable());
      } else {
        return false;
      }
      nodes.addAll(branches);
      nodes.addAll(requireNonNullElse(node.getDecide(), List.of()));
    }
    return stated.containsAll(unstated);
  }

  private static boolean hasOneProbability(TreeNode branch) {
    return branch.getProbability() != null
        || isPoint(
            requireNonNullElse(branch.getLower(), 0.0), requireNonNullElse(branch.getUpper(), 1.0));
  }

  private static boolean hasBounds(TreeNode branch) {
    return branch.getLower() != null || branch.getUpper() != null;
  }

  private static boolean isPoint(double lower, double upper) {
    return lower == upper;
  }
}
