package credal.bench.task;

import static credal.solver.TreeNode.choice;
import static credal.solver.TreeNode.event;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Generator;
import credal.solver.Problem;
import credal.solver.Question;
import credal.solver.Result;
import credal.solver.Solver;
import credal.solver.TreeNode;
import credal.solver.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times start from built problems. */
@Command(name = "advice", description = "Shortlists, questions and trees, against the plain ways.")
public final class AdviceBenchmark implements Runnable {
  private static final Solver SOLVER = Solver.builder().threads(1).maxMemory(1L << 30).build();
  private static final int ACTS = 10;
  private static final int OUTCOMES = 4;

  @Option(names = "--maximal", description = "Options to make a shortlist from. Default: 200.")
  int maximal = 200;

  @Option(names = "--signals", description = "The tree has 10 acts after each. Default: 5.")
  int signals = 5;

  @Mixin Comparison comparison = new Comparison();

  @Override
  public void run() {

    shortlist();
    questions(3);
    questions(32);
    tree();
  }

  /** Gamma-maximin on the pairs' differences solves just one program for each. */
  private void shortlist() {
    Problem problem = Generator.of(64, 64, maximal, maximal, maximal).generate(1);
    Problem.Builder pairs = Problem.builder(problem.states()).belief(problem.belief());
    for (int f = 0; f < maximal; f++) {
      for (int g = 0; g < maximal; g++) {
        double[] lead = problem.utilities(f);
        double[] rival = problem.utilities(g);
        Arrays.setAll(lead, s -> lead[s] - rival[s]);
        pairs.option(f + "-" + g, lead);
      }
    }
    Problem asked = problem.toBuilder().shortlist(5).build();
    boolean optimal = solve(asked).shortlist().orElseThrow().optimal();
    compare(
        "A shortlist of 5 from " + maximal + (optimal ? ", optimal" : ", cut off"),
        asked,
        "a program for each pair",
        List.of(pairs.criteria(Criterion.GAMMA_MAXIMIN).build()));
  }

  private void questions(int count) {
    Problem problem = Generator.of(16, 16, 256, 16, 64).generate(1);
    List<Problem> afresh = new ArrayList<>();
    for (Question question : solve(problem.toBuilder().questions(1000).build()).questions()) {
      Assessment subject =
          question
              .event()
              .map(Assessment::ofEvent)
              .orElseGet(
                  () ->
                      Assessment.ofGamble(
                          question.gamble().orElseThrow().stream().mapToDouble(x -> x).toArray()));
      for (Assessment answer :
          List.of(subject.atMost(question.split()), subject.atLeast(question.split()))) {
        afresh.add(
            problem.toBuilder()
                .belief(problem.belief().withAssessments(List.of(answer)))
                .criteria(Criterion.MAXIMALITY, Criterion.MINIMAX_REGRET)
                .build());
      }
    }
    compare(
        "The best " + count + " questions on 16 states",
        problem.toBuilder().questions(count).build(),
        afresh.size() + " answers solved afresh",
        afresh);
  }

  /** The table is the same problem's, with its strategies listed before the clock starts. */
  private void tree() {
    Random random = new Random(1);
    double[][] payoffs = new double[ACTS][];
    Arrays.setAll(payoffs, act -> random.doubles(OUTCOMES, 0, 100).toArray());
    List<TreeNode> acts = new ArrayList<>();
    for (double[] rewards : payoffs) {
      acts.add(
          choice("a" + acts.size())
              .observe(
                  IntStream.range(0, OUTCOMES)
                      .mapToObj(x -> event("x=" + x).reward(rewards[x]))
                      .toList()));
    }
    List<Variable> variables = List.of(numbered("signal", signals), numbered("x", OUTCOMES));
    Belief belief = signalsAndOutcomes(random);
    TreeNode root =
        TreeNode.root()
            .observe(
                IntStream.range(0, signals)
                    .mapToObj(s -> event("signal=" + s).decide(acts))
                    .toList());
    Problem tree = Problem.overVariables(variables).belief(belief).tree(root).build();
    Problem.Builder table = Problem.overVariables(variables).belief(belief);
    int strategies = (int) Math.pow(ACTS, signals);
    for (int strategy = 0; strategy < strategies; strategy++) {
      double[] utilities = new double[signals * OUTCOMES];
      for (int s = 0, rest = strategy; s < signals; s++, rest /= ACTS) {
        System.arraycopy(payoffs[rest % ACTS], 0, utilities, s * OUTCOMES, OUTCOMES);
      }
      table.option("s" + strategy, utilities);
    }
    int kept = solve(tree).strategies().size();
    if (kept != solve(table.build()).choice(Criterion.MAXIMALITY).size()) {
      throw new IllegalStateException("The tree and its table disagree");
    }
    compare(
        "A tree of " + strategies + " strategies, " + kept + " maximal",
        tree,
        "its table",
        List.of(table.build()));
  }

  /** Each signal's probability, and each outcome's after it, is known to within a tenth. */
  private Belief signalsAndOutcomes(Random random) {
    List<Assessment> assessments = new ArrayList<>();
    for (int s = 0; s < signals; s++) {
      assessments.add(Assessment.ofEvent("signal=" + s).between(0.9 / signals, 1.1 / signals));
      double[] weights = random.doubles(OUTCOMES).toArray();
      for (int x = 0; x < OUTCOMES; x++) {
        double centre = weights[x] / Arrays.stream(weights).sum();
        assessments.add(
            Assessment.ofEvent("x=" + x)
                .given(List.of("signal=" + s))
                .between(0.9 * centre, Math.min(1, 1.1 * centre)));
      }
    }
    return Belief.vacuous().withAssessments(assessments);
  }

  private static Variable numbered(String name, int values) {
    return new Variable(name, IntStream.range(0, values).mapToObj(Integer::toString).toList());
  }

  private void compare(String task, Problem ours, String baseline, List<Problem> plain) {
    comparison.print(
        task, () -> solve(ours), baseline, () -> plain.forEach(AdviceBenchmark::solve));
  }

  private static Result solve(Problem problem) {
    return Comparison.solve(SOLVER, problem);
  }
}
