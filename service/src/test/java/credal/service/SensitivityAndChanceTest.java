package credal.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credal.schemas.Choice;
import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Option;
import credal.schemas.Sensitivity;
import credal.schemas.Status;
import credal.schemas.Threshold;
import credal.schemas.TreeNode;
import credal.schemas.UndecodableException;
import credal.solver.Solver;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SensitivityAndChanceTest {
  private final DecisionService service = new DecisionService(Solver.create());

  @Test
  void passesOnDoubtAndSensitivity() throws UndecodableException {
    DecisionProblem problem = bet();
    assertThat(overTheWire(problem).getSensitivity()).isNull();

    problem.setSensitivity(true);
    Sensitivity found = overTheWire(problem).getSensitivity();
    assertThat(found.getThresholds())
        .containsExactly(
            new Threshold("bet", 1.0, null),
            new Threshold("pass", 3.0, "bet"),
            new Threshold("fold", null, "bet"));
    assertThat(found.getTippingPoints().get(0).getAt()).isCloseTo(0.5, within(1e-6));
    assertThat(found.getTippingPoints().get(0).getTo()).isEqualTo("pass");
    assertThat(found.getPerfectInformation().getUpper()).isCloseTo(0.25, within(1e-9));

    problem.getBelief().setDoubt(4);
    assertThat(overTheWire(problem).getChoices().get("MAXIMALITY")).containsExactly("bet", "pass");
  }

  @Test
  void sensitivityHasItsOwnTimer() {
    var registry = new SimpleMeterRegistry();
    SolveMetrics metrics = new SolveMetrics(registry, Duration.ofMinutes(1));
    DecisionProblem problem = bet();
    TimedResult plain = service.prepare(problem, "").solve(() -> false);
    problem.setSensitivity(true);
    TimedResult asked = service.prepare(problem, "").solve(() -> false);

    metrics.record(plain);
    metrics.record(asked);

    Timer sensitivity = registry.get("credal.sensitivity.duration").tag("size", "tiny").timer();
    double solving =
        registry.get("credal.solve.duration").timers().stream()
            .mapToDouble(timer -> timer.totalTime(TimeUnit.NANOSECONDS))
            .sum();
    assertThat(sensitivity.count()).isOne();
    assertThat(sensitivity.totalTime(TimeUnit.NANOSECONDS))
        .isPositive()
        .isEqualTo((double) (plain.nanos + asked.nanos) - solving);
  }

  @Test
  void fifteenThousandChanceNodesFitTheDefaultLimits() throws UndecodableException {
    TreeNode toss = chance("toss", List.of(branch("heads", 0.5, 2), branch("tails", 0.5, 0)));
    List<TreeNode> tosses =
        IntStream.range(0, 15_000)
            .mapToObj(
                i ->
                    TreeNode.newBuilder(toss).setName("t" + i).setProbability(1.0 / 15_000).build())
            .toList();
    TreeNode stay = TreeNode.newBuilder().setName("stay").setReward(0.9).build();
    TreeNode root = TreeNode.newBuilder().setDecide(List.of(stay, chance("play", tosses))).build();

    DecisionResult result = overTheWire(DecisionProblem.newBuilder().setTree(root).build());

    assertThat(result.getError()).isNull();
    List<Choice> choices = result.getDecisions().get(0).getChoices();
    assertThat(choices).extracting(Choice::getKept).containsExactly(false, true);
    assertThat(choices.get(1).getLower()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aChanceTreePastTheDepthLimitIsRefused() {
    TreeNode node = branch("end", 1, 0);
    for (int depth = 0; depth < 100_000; depth++) {
      node = chance("on", List.of(node));
    }
    DecisionProblem problem = DecisionProblem.newBuilder().build();
    problem.setTree(node);

    DecisionResult result = service.solve(problem);

    assertThat(result.getStatus()).isEqualTo(Status.INVALID);
    assertThat(result.getError()).contains("200");
  }

  @Test
  void aHugeChanceTreeIsRefusedBeforeItIsCopied() {
    DecisionProblem problem = DecisionProblem.newBuilder().build();
    problem.setTree(chance("root", Collections.nCopies(900_000, branch("same", 0, 0))));

    DecisionResult result = service.solve(problem);

    assertThat(result.getStatus()).isEqualTo(Status.TOO_LARGE);
    assertThat(result.getError()).contains("900001 nodes", "--max-memory");
  }

  @Test
  void aFaultIsPlacedByPositionAndByName() {
    TreeNode wrong = TreeNode.newBuilder(branch("win", 0.5, 1)).setLower(0.4).build();
    TreeNode root = TreeNode.newBuilder().setDecide(List.of(chance("sue", List.of(wrong)))).build();

    assertThat(service.solve(DecisionProblem.newBuilder().setTree(root).build()).getError())
        .startsWith("tree.decide[0].chance[0]: found both")
        .endsWith("(at \"sue\" > \"win\")");
  }

  private DecisionResult overTheWire(DecisionProblem problem) throws UndecodableException {
    var sent = Codec.problems().decode(Codec.problems().encode(problem));
    DecisionResult result = service.solve(sent.value());
    return Codec.results()
        .decode(Codec.results().encode(result, sent.framing(), "out").value())
        .value();
  }

  private static DecisionProblem bet() {
    DecisionProblem problem =
        DecisionProblem.newBuilder()
            .setStates(List.of("win", "lose"))
            .setOptions(
                List.of(
                    new Option("bet", List.of(1.0, -1.0)),
                    new Option("pass", List.of(0.0, 0.0)),
                    new Option("fold", List.of(-0.5, -2.0))))
            .build();
    problem.getBelief().setDistributions(List.of(List.of(0.75, 0.25)));
    return problem;
  }

  private static TreeNode chance(String name, List<TreeNode> branches) {
    return TreeNode.newBuilder().setName(name).setChance(branches).build();
  }

  private static TreeNode branch(String name, double probability, double reward) {
    return TreeNode.newBuilder()
        .setName(name)
        .setProbability(probability)
        .setReward(reward)
        .build();
  }

  @Test
  void aThresholdLeftOutForWantOfMemoryCountsAsALimitMet() {
    TreeNode risk =
        TreeNode.newBuilder()
            .setName("risk")
            .setChance(
                List.of(
                    TreeNode.newBuilder().setName("win").setProbability(0.49).setReward(2).build(),
                    TreeNode.newBuilder().setName("lose").build()))
            .build();
    List<TreeNode> choices =
        List.of(TreeNode.newBuilder().setName("safe").setReward(1).build(), risk);
    List<TreeNode> branches =
        IntStream.range(0, 9)
            .mapToObj(
                k ->
                    TreeNode.newBuilder()
                        .setName("b" + k)
                        .setProbability(1.0 / 9)
                        .setDecide(choices)
                        .build())
            .toList();
    TreeNode.Builder go = TreeNode.newBuilder().setVariable("v").setChance(branches);
    TreeNode root =
        TreeNode.newBuilder()
            .setDecide(List.of(go.setName("wait").build(), go.setName("go").setReward(0.5).build()))
            .build();
    DecisionProblem problem =
        DecisionProblem.newBuilder().setTree(root).setSensitivity(true).build();
    for (long bytes : new long[] {100_000, Solver.DEFAULT_MAX_MEMORY}) {
      TimedResult solved =
          new DecisionService(Solver.create().withMaxMemory(bytes))
              .prepare(problem, "")
              .solve(() -> false);
      assertThat(solved.result().getStatus()).isEqualTo(Status.OK);
      assertThat(solved.metLimit()).isEqualTo(bytes == 100_000);
      assertThat(solved.result().getSensitivity().getThresholds())
          .hasSize(solved.metLimit() ? 1 : 2);
    }
  }
}
