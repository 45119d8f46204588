package credal.bench.task;

import com.sun.management.ThreadMXBean;
import credal.solver.Decision;
import credal.solver.Problem;
import credal.solver.TreeNode;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Times include checking the tree, and run within the default limits. */
@Command(
    name = "trees",
    description = "Chance trees: growth, and an exact one against rolling it back.")
public final class TreeBenchmark implements Runnable {
  @Mixin Comparison comparison = new Comparison();

  private final Random random = new Random(1);

  /** A tree for the plain rollback. A node with no probabilities decides. */
  private record Plain(double reward, List<Double> probabilities, List<Plain> children) {}

  @Override
  public void run() {
    Problem.Builder small = oneDecision(1500);
    Problem.Builder large = oneDecision(15_000);
    comparison.print(
        "One decision and 15,000 chance nodes",
        () -> Comparison.solve(large),
        "1,500",
        () -> Comparison.solve(small));

    Plain tree = exact(1000);
    Problem.Builder exact = Problem.builder().tree(written(tree, TreeNode.root())).bounds(true);
    if (Math.abs(
            Comparison.solve(exact).bounds().get(0).lower()
                - rollBack(tree, "tree", new ArrayList<>()))
        > 1e-7) {
      throw new IllegalStateException("The rolled-back value differs");
    }
    comparison.print(
        "An exact tree of 1,000 decisions",
        () -> Comparison.solve(exact),
        "a rollback that lists each choice's value, and checks nothing",
        () -> rollBack(tree, "tree", new ArrayList<>()));
    System.out.printf(
        Locale.ROOT,
        "%nAllocated: %.1f MB for 15,000 chance nodes, and %.1f MB for 1,500%n",
        megabytes(large),
        megabytes(small));
  }

  private static double megabytes(Problem.Builder problem) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Comparison.solve(problem);
    return (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
  }

  private Problem.Builder oneDecision(int chanceNodes) {
    return Problem.builder()
        .bounds(true)
        .tree(
            TreeNode.root()
                .decide(
                    Comparison.names("c", 3).stream()
                        .map(name -> ranges(TreeNode.choice(name), chanceNodes / 3))
                        .toList()));
  }

  private TreeNode ranges(TreeNode node, int chanceNodes) {
    if (chanceNodes == 0) {
      return node.reward(random.nextInt(100));
    }
    double middle = random.nextDouble(0.2, 0.8);
    return node.chance(
        ranges(TreeNode.branch("yes").between(middle - 0.05, middle + 0.05), chanceNodes / 2),
        ranges(TreeNode.branch("no"), (chanceNodes - 1) / 2));
  }

  /** Each decision has two choices, and each of those two branches. */
  private Plain exact(int decisions) {
    List<Plain> choices = new ArrayList<>();
    for (int choice = 0; choice < 2 && decisions > 0; choice++) {
      double probability = random.nextDouble(0.05, 0.95);
      choices.add(
          new Plain(
              -random.nextDouble(10),
              List.of(probability, 1 - probability),
              List.of(
                  exact((decisions - 1 + 2 * choice) / 4), exact((decisions + 2 * choice) / 4))));
    }
    return new Plain(random.nextDouble(100), List.of(), choices);
  }

  private static TreeNode written(Plain node, TreeNode start) {
    boolean decides = node.probabilities.isEmpty();
    List<TreeNode> children =
        IntStream.range(0, node.children.size())
            .mapToObj(
                k ->
                    written(
                        node.children.get(k),
                        decides
                            ? TreeNode.choice("c" + k)
                            : TreeNode.branch("b" + k).probability(node.probabilities.get(k))))
            .toList();
    return (decides ? start.decide(children) : start.chance(children)).reward(node.reward);
  }

  private static double rollBack(Plain node, String path, List<Decision> out) {
    boolean decides = node.probabilities.isEmpty();
    List<Decision.Choice> choices = new ArrayList<>();
    double value = decides && !node.children.isEmpty() ? Double.NEGATIVE_INFINITY : 0;
    for (int k = 0; k < node.children.size(); k++) {
      double own =
          rollBack(node.children.get(k), path + (decides ? ".decide[" : ".chance[") + k + "]", out);
      value = decides ? Math.max(value, own) : value + node.probabilities.get(k) * own;
      if (decides) {
        choices.add(new Decision.Choice("c" + k, own == value, own, own));
      }
    }
    if (!choices.isEmpty()) {
      out.add(new Decision(path, choices));
    }
    return node.reward + value;
  }
}
