package credal.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionProblem;
import credal.schemas.TreeNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in SilverDecisions' layout, written here with single quotes. */
class SilverDecisionsFileTest {
  private static final String END = node("terminal", "");

  private static String node(String type, String name, String... edges) {
    return "{'type': '%s', 'name': '%s', 'location': {'x': 1, 'y': 2}, 'childEdges': [%s]}"
        .formatted(type, name, String.join(",\n", edges));
  }

  private static String edge(String name, String fields, String child) {
    return "{'name': '%s', %s, 'childNode': %s}".formatted(name, fields, child);
  }

  private static String choice(String name, String child) {
    return edge(name, "'payoff': 0", child);
  }

  private static String coin(String name, String heads, String afterHeads) {
    return node(
        "chance",
        name,
        edge("heads", "'probability': '" + heads + "'", afterHeads),
        edge("tails", "'probability': '#'", END));
  }

  private static String saved(String settings, String data, String... trees) {
    return "{%s\n'data': {%s 'trees': [%s]},\n'SilverDecisions': '1.2.1'}"
        .formatted(settings, data, String.join(",", trees))
        .replace('\'', '"');
  }

  private static Reading read(String... trees) {
    return Reading.of("plan.json", saved("", "", trees));
  }

  private static String oneEdge(String fields) {
    return node("decision", "", edge("go", fields, END));
  }

  private static TreeNode first(Reading reading) {
    return reading.problem().getTree().getDecide().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'payoff': -2.5                                              | -2.5
          'payoff': ' 1e3 '                                           | 1000
          'payoff': '-3 / 4'                                          | -0.75
          'payoff': 'a*b', 'computed': {'payoff': '-1 3/4'}           | -1.75
          'payoff': 7, 'computed': {'payoff': ['12 1/2', '9']}        | 12.5
          'payoff': ['4', 'cost'], 'computed': {'maxi-min': {}}       | 4
          'payoff': ['4', 0], 'computed': {'payoff': [null, '0']}     | 4
          'payoff': []                                                | 0
          """)
  void readsAPayoff(String fields, double reward) {
    assertThat(first(read(oneEdge(fields))).getReward()).isEqualTo(reward);
  }

  @ParameterizedTest
  @CsvSource({
    "expected-value-maximization, 2, 10, false, 0",
    "expected-value-minimization, 2, 10, true, 0",
    "maxi-min, 2, 10, false, 1",
    "maxi-max, 2, 10, false, 1",
    "mini-min, 2, 10, true, 1",
    "mini-max, 2, 10, true, 1",
    "max-max, 2, 23, false, 0",
    "max-min, 1/2, 2, false, 0",
    "min-max, 2, -17, false, 0",
    "min-min, 0, -3, false, 0",
    "min-max, Infinity, -10, false, 0",
  })
  void followsTheRule(String rule, String weight, double reward, boolean costs, int remarks) {
    Reading reading =
        Reading.of(
            "plan.json",
            saved(
                "'rule': '" + rule + "',",
                "'defaultCriterion1Weight': '" + weight + "',",
                oneEdge("'payoff': [10, '3']")));
    assertThat(first(reading).getReward()).isEqualTo(reward);
    assertThat(reading.problem().getCosts()).isEqualTo(costs);
    assertThat(reading.notes).hasSize(remarks).allMatch(note -> note.contains("ignores prob"));
  }

  @Test
  void remarksOnAFileThatShowsItsSecondPayoff() {
    Reading reading =
        Reading.of("a.json", saved("'viewMode': 'criterion2',", "", oneEdge("'payoff': [1, 2]")));
    assertThat(first(reading).getReward()).isEqualTo(1);
    assertThat(reading.notes).singleElement().asString().contains("reads the first");
  }

  @ParameterizedTest
  @CsvSource({
    "0.7 # #, 0.7 0.15 0.15",
    "1/3 1/3 1/3 #, 0.3333333333333333 0.3333333333333333 0.3333333333333333 0.0"
  })
  void sharesTheRestEqually(String stated, String read) {
    String[] edges =
        List.of(stated.split(" ")).stream()
            .map(each -> edge("", "'probability': '" + each + "'", END))
            .toArray(String[]::new);
    assertThat(read(node("chance", "", edges)).problem().getTree().getChance())
        .extracting(branch -> branch.getProbability().toString())
        .containsExactly(read.split(" "));
  }

  @Test
  void numbersNamesThatAreEmptyOrRepeat() {
    String[] edges =
        List.of("", "a", "a", "a (2)", "two\\nlines").stream()
            .map(name -> choice(name, END))
            .toArray(String[]::new);
    assertThat(read(node("decision", "", edges)).problem().getTree().getDecide())
        .extracting(TreeNode::getName)
        .containsExactly("choice 1", "a (2)'", "a (3)", "a (2)", "two lines");
  }

  @Test
  void joinsCopiesOfAChanceNodeButNotAlongAPath() {
    String twice = coin("toss", "0.5", coin("toss", "1/2", END));
    String unnamed =
        node(
            "chance", "", edge("", "'probability': '#'", END), edge("", "'probability': '#'", END));
    List<TreeNode> choices =
        read(node(
                "decision",
                "",
                choice("a", twice),
                choice("b", twice),
                choice("other odds", coin("toss", "0.6", END)),
                choice("other name", coin("spin", "0.5", END)),
                choice("c", unnamed),
                choice("d", unnamed)))
            .problem()
            .getTree()
            .getDecide();
    assertThat(choices)
        .extracting(TreeNode::getVariable)
        .containsExactly("toss (1)", "toss (1)", null, null, null, null);
    assertThat(choices.subList(0, 2))
        .extracting(choice -> choice.getChance().get(0).getVariable())
        .containsOnly("toss (2)");
  }

  @Test
  void readsEachTreeOfAnOldFileOnOneLineAndGoesOnAfterABadOne() {
    String trees = oneEdge("'payoff': 1") + "," + node("chance", "") + "," + oneEdge("'payoff': 3");
    Reading reading =
        Reading.of(
            "old", ("{'SilverDecisions': '0.5.1', 'trees': [" + trees + "]}").replace('\'', '"'));
    assertThat(reading.problems)
        .extracting(DecisionProblem::getId)
        .containsExactly("old#1", "old#3");
    assertThat(reading.refusals.get(0).getError()).contains("at the root", "no branches");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'probability': 'p'                  | at go: the probability of "x" is the expression "p"
          'probability': '1', 'payoff': '2*3' | at go > x: the payoff is the expression "2*3"
          'probability': '1', 'payoff': '1,5' | save it with its computed values
          'probability': '1/0'                | is the expression "1/0"
          'probability': 1, 'payoff': [null]  | at go > x: the payoff is empty
          'payoff': 1                         | "x" has no probability
          'probability': 1.5                  | leaves nothing for #
          'probability': {}                   | line 2, column 245: "probability" holds the wrong kind
          'payoff': 1, 'payoff': 2            | a key is repeated
          """)
  void refusesWhatItCannotRead(String fields, String error) {
    String chance =
        node("chance", "", edge("x", fields, END), edge("y", "'probability': '#'", END));
    assertThat(read(node("decision", "", choice("go", chance))).error()).contains(error);
  }

  @Test
  void refusesAFileThatIsEmptyCutShortOrOfAnUnknownRule() {
    String tree = oneEdge("'payoff': 1");
    assertThat(read().error()).contains("no tree in it");
    assertThat(Reading.of("a.json", saved("", "", tree).replace("\"1.2.1\"}", "\"1")).error())
        .contains("cut short");
    assertThat(Reading.of("a.json", saved("'rule': 'best',", "", tree)).error())
        .contains("rule: found \"best\"");
  }

  @Test
  void readsTheDeepestTreeThatCanBeSolvedAndRefusesADeeperOne() {
    assertThat(chainOf(200).problem().getTree().getDecide()).hasSize(1);
    assertThat(chainOf(400).error()).contains("too deep");
  }

  private static Reading chainOf(int nodes) {
    String tree = END;
    for (int depth = 1; depth < nodes; depth++) {
      tree = node("decision", "", choice("on", tree));
    }
    String file = "{'SilverDecisions': '0.6.0',\n'trees': [" + tree + "]}";
    return Reading.of("a.json", file.replace('\'', '"'));
  }

  @Test
  void leavesAloneAProblemThatOnlyMentionsTheProgram() {
    String problem = "{\"id\": \"SilverDecisions\", \"tree\": {\"decide\": [{\"name\": \"a\"}]}}";
    assertThat(Reading.of("a.json", problem).problem().getId()).isEqualTo("SilverDecisions");
  }
}
