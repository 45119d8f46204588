package credal.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credal.schemas.DecisionProblem;
import credal.schemas.Option;
import credal.schemas.Status;
import credal.solver.Algorithm;
import credal.solver.Criterion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HonestResultsTest {
  private static final int ROUNDS = Integer.getInteger("credal.tries", 2);

  @Test
  void everyStoredCaseIsVerified() throws IOException {
    int turn = 0;
    for (DecisionProblem problem : Solved.cases()) {
      assertVerified(Solved.of(problem));
      problem.setAlgorithm(Algorithm.values()[1 + turn++ % 5].name());
      assertVerified(Solved.of(problem));
    }
  }

  @Test
  void randomQuestionsOnTheStoredBeliefsAreVerified() throws IOException {
    Random random = new Random(Long.getLong("credal.seed", 0));
    for (int round = 0; round < ROUNDS; round++) {
      for (DecisionProblem problem : Solved.cases()) {
        askAtRandom(problem, random);
        Solved solved = Solved.of(problem);
        if (solved.result().getStatus() != Status.INVALID) {
          assertVerified(solved);
        }
      }
    }
  }

  @Test
  void problemsThatOnceWentWrongAreVerified() throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("../solver/src/test/resources/cases/regressions.jsonl"));
    assertThat(lines).isNotEmpty().allSatisfy(line -> assertVerified(Solved.of(line)));
  }

  @Test
  void evidenceForLoosenedBoundsHoldsForThemAlone() {
    Solved solved =
        Solved.of(
            """
        {"states": ["a", "b"], "options": [{"name": "x", "utilities": [0, 1]}], "bounds": true,
         "belief": {"intervals": {"lower": [0.3, 0.6]}, "rounding": 0.005}}
        """);
    assertVerified(solved);
    assertThat(solved.result().getBounds().get(0).getLower()).isCloseTo(0.595, within(1e-12));

    solved.problem().getBelief().setRounding(0);
    assertThat(solved.fault()).isPresent();
  }

  private static void askAtRandom(DecisionProblem problem, Random random) {
    List<String> states = problem.getStates();
    double unit = Math.pow(10, random.nextInt(-30, 30));
    double zero = random.nextBoolean() ? 0 : 1e9;
    problem.setOptions(
        IntStream.rangeClosed(0, random.nextInt(6))
            .mapToObj(
                f ->
                    new Option(
                        "o" + f,
                        states.stream().map(s -> unit * (zero + random.nextInt(5))).toList()))
            .toList());
    List<String> given = states.stream().filter(s -> random.nextBoolean()).toList();
    problem.setGiven(given.isEmpty() || random.nextBoolean() ? null : given);
    problem.setCosts(random.nextBoolean());
    problem.setOptimism(random.nextInt(5) / 4.0);
    problem.setTolerance(List.of(1e-12, 1e-9, 0.1).get(random.nextInt(3)));
    problem.setCriteria(Arrays.stream(Criterion.values()).map(Criterion::name).toList());
    problem.setAlgorithm(Algorithm.values()[random.nextInt(6)].name());
    problem.setIntervalPrefilter(random.nextBoolean());
    problem.getBelief().setRounding(List.of(0.0, 0.0, 0.005, 0.1).get(random.nextInt(4)));
    problem.getBelief().setDoubt(List.of(1.0, 1.0, 1.1, 3.0, 1000.0).get(random.nextInt(5)));
  }

  private static void assertVerified(Solved solved) {
    assertThat(solved.fault()).as("%s", solved).isEmpty();
  }
}
