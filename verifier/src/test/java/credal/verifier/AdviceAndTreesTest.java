package credal.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DroppedPlan;
import credal.schemas.Status;
import credal.solver.Criterion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AdviceAndTreesTest {
  private static final List<String> ALL =
      Stream.of(Criterion.values()).map(Criterion::name).toList();

  @Test
  void storedCasesAreVerifiedUnderEveryCriterionAndSetting() throws IOException {
    List<String> pruned = ALL.stream().filter(name -> !name.equals("INTERVAL_DOMINANCE")).toList();
    int turn = 0;
    for (String line :
        Files.readAllLines(Path.of("../solver/src/test/resources/cases/advice.jsonl"))) {
      String json = new ObjectMapper().readTree(line).get("problem").toString();
      DecisionProblem problem = JsonRecords.read(json, DecisionProblem.class);
      assertVerified(problem);
      problem.setShortlist(2);
      problem.setQuestions(1);
      problem.setBounds(true);
      problem.setCosts(true);
      problem.setCriteria(turn++ % 2 == 0 ? ALL : pruned);
      problem.getBelief().setRounding(0.005);
      problem.getBelief().setDoubt(turn % 3 == 0 ? 1.2 : 1);
      problem.setGiven(
          problem.getTree() == null ? List.of("s1", "s2") : List.of("outcome=x1", "signal=t0"));
      assertVerified(problem);
    }
  }

  private static void assertVerified(DecisionProblem problem) {
    Solved solved = Solved.of(problem);
    assertThat(solved.result().getStatus()).as("%s", solved).isEqualTo(Status.OK);
    assertThat(solved.fault()).as("%s", solved).isEmpty();
  }

  @Test
  void aSureLossOnATreesBranchesIsVerified() throws IOException {
    DecisionProblem problem = oilWell();
    problem.getTree().getDecide().get(2).getObserve().get(1).setLower(0.8);
    Solved solved = Solved.of(problem);

    assertThat(solved.result().getError()).contains("tree.decide[2].observe[1].lower");
    assertThat(solved.fault()).isEmpty();
  }

  @Test
  void tamperingIsCaught() throws IOException {
    Map<String, Consumer<Solved>> edits =
        Map.of(
            "verdicts do not list",
            solved -> solved.result().getExplanation().setDroppedPlans(allButLast(dropped(solved))),
            "stated margin",
            solved -> dropped(solved).get(0).setMargin(1000),
            "nothing proves that it is beaten",
            solved -> solved.problem().getTree().getDecide().get(0).setReward(30),
            "no plan for the same decisions",
            solved -> dropped(solved).get(0).setRivalChoices(dropped(solved).get(1).getChoices()),
            "no proof that can be checked",
            solved -> dropped(solved).get(0).setWholeBranch(true),
            "no such strategy",
            solved ->
                solved.result().getStrategies().get(0).setUtilities(List.of(1.0, 1.0, 1.0, 1.0)),
            "does not list",
            solved -> solved.result().setStrategies(List.of()),
            "nothing proves its regret",
            solved -> solved.result().getShortlist().setRegret(0.5),
            "name maximal options",
            solved -> solved.result().getShortlist().setOptions(List.of("walk away")));
    for (Map.Entry<String, Consumer<Solved>> edit : edits.entrySet()) {
      DecisionProblem problem = oilWell();
      problem.setShortlist(1);
      Solved solved = Solved.of(problem);
      assertThat(solved.fault()).isEmpty();

      edit.getValue().accept(solved);

      assertThat(solved.fault().orElse("verified")).contains(edit.getKey());
    }
  }

  private static List<DroppedPlan> dropped(Solved solved) {
    return solved.result().getExplanation().getDroppedPlans();
  }

  private static <T> List<T> allButLast(List<T> items) {
    return new ArrayList<>(items.subList(0, items.size() - 1));
  }

  private static DecisionProblem oilWell() throws IOException {
    return JsonRecords.read(
        Files.readString(Path.of("../examples/oil-well.json")), DecisionProblem.class);
  }
}
