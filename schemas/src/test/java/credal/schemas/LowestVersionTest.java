package credal.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Senders and workers can be upgraded in any order. */
class LowestVersionTest {
  private final Codec<DecisionProblem> problems = Codec.problems();
  private final Codec<DecisionResult> results = Codec.results();

  static Stream<Arguments> edits() {
    TreeNode leaf = TreeNode.newBuilder().setName("leaf").build();
    TreeNode draw = TreeNode.newBuilder(leaf).setChance(List.of(leaf)).build();
    TreeNode named = TreeNode.newBuilder(leaf).setVariable("v").build();
    return Stream.of(
        needs(1, problem -> problem.setExplain(true)),
        needs(
            1,
            problem ->
                problem.setBelief(new Belief(List.of(), null, null, null, null, null, null, null))),
        needs(2, problem -> problem.getBelief().setRounding(0.005)),
        needs(2, problem -> problem.setShortlist(1)),
        needs(2, problem -> problem.setQuestions(-1)),
        needs(2, problem -> problem.setVariables(List.of())),
        needs(2, problem -> problem.setTree(deciding(deciding(leaf)))),
        needs(3, problem -> problem.getBelief().setDoubt(2)),
        needs(3, problem -> problem.getBelief().setDoubt(0)),
        needs(3, problem -> problem.setSensitivity(true)),
        needs(3, problem -> problem.setTree(deciding(leaf, deciding(draw)))),
        needs(3, problem -> problem.setTree(deciding(named))),
        needs(
            3,
            problem -> {
              problem.setStates(List.of());
              problem.setTree(deciding(leaf));
            }));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void aProblemTravelsWholeInTheLowestVersionThatHoldsIt(
      int version, Consumer<DecisionProblem> edit) throws Exception {
    Decoded<DecisionProblem> first = problems.decode(Samples.file("DecisionProblem.bin"));
    edit.accept(first.value());

    for (Framing framing : List.of(Framing.SINGLE_OBJECT, first.framing())) {
      Encoded encoded = problems.encode(first.value(), framing, "in");
      assertThat(encoded.formatVersion()).isEqualTo(version);
      assertThat(problems.decode(encoded.value()).value()).isEqualTo(first.value());
    }
  }

  @Test
  void aResultKeepsToItsProblemsVersionAndOtherwiseLosesNothing() throws Exception {
    byte[] sample = Samples.file(FormatVersion.V2, "DecisionResult.bin");
    Framing asked =
        problems.decode(Samples.file(FormatVersion.V2, "DecisionProblem.bin")).framing();
    DecisionResult result = results.decode(sample).value();
    result.getQuestions().get(0).setNode("tree.chance[0]");

    assertThat(results.encode(result, asked, "out").value()).isEqualTo(sample);
    assertThat(results.decode(results.encode(result)).value().getQuestions())
        .isEqualTo(result.getQuestions());
  }

  private static Arguments needs(int version, Consumer<DecisionProblem> edit) {
    return Arguments.of(version, edit);
  }

  private static TreeNode deciding(TreeNode... choices) {
    return TreeNode.newBuilder().setName("choice").setDecide(List.of(choices)).build();
  }
}
