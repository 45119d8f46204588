package credal.formats.output;

import static credal.common.text.Wording.number;

import credal.common.text.Wording;
import credal.schemas.Answer;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Question;
import credal.schemas.Shortlist;
import credal.schemas.TreeNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a shortlist and questions into plain sentences. They hold users' names, unescaped. */
public final class Advice {
  private static final int LONGEST_GAMBLE = 12;

  private Advice() {}

  /** Returns the sentences on a result's shortlist, or none if it has no shortlist. */
  public static List<String> shortlist(DecisionResult result) {
    Shortlist list = result.getShortlist();
    if (list == null) {
      return List.of();
    }
    List<String> options = list.getOptions();
    boolean one = options.size() == 1;
    List<String> sentences = new ArrayList<>();
    sentences.add((one ? "Choose " : "Choose among ") + all(options) + ".");
    sentences.add(
        list.getRegret() == 0
            ? "Nothing that is left out can be expected to do better."
            : "Whatever is left out, %s is at most %s worse in expectation."
                .formatted(one ? "this" : "one of these", number(list.getRegret())));
    if (!list.getOptimal()) {
      sentences.add("The search was cut off, so another list may leave less to regret.");
    }
    return sentences;
  }

  /** Returns a few sentences on each question, or none if the result was not asked for any. */
  public static List<String> questions(DecisionResult result) {
    return questions(result, null);
  }

  /** With the problem, a question can name a branch of its tree. */
  static List<String> questions(DecisionResult result, @Nullable DecisionProblem problem) {
    TreeNode tree = problem == null ? null : problem.getTree();
    List<Question> questions = result.getQuestions();
    if (questions == null) {
      return List.of();
    }
    return questions.isEmpty()
        ? List.of("No question about one probability or expectation would narrow the choice.")
        : questions.stream().map(question -> inWords(question, tree)).toList();
  }

  /** Returns what the advice says of one option. */
  static List<String> about(String option, DecisionResult result) {
    Shortlist list = result.getShortlist();
    return list != null && list.getOptions().contains(option)
        ? List.of("On the shortlist, whose regret is " + number(list.getRegret()) + ".")
        : List.of();
  }

  private static String inWords(Question question, @Nullable TreeNode tree) {
    double split = question.getSplit();
    return "Find out whether %s is below or above %s. If below, %s. If above, %s."
        .formatted(
            subject(question, tree),
            question.getGamble() == null ? number(100 * split) + "%" : number(split),
            inWords(question.getBelow()),
            inWords(question.getAbove()));
  }

  private static String subject(Question question, @Nullable TreeNode tree) {
    if (question.getNode() != null) {
      return TreePaths.chanceOf(tree, question.getNode());
    }
    List<String> event = question.getEvent();
    return event == null
        ? expectation(question.getGamble())
        : "P(" + String.join(" or ", event) + ")";
  }

  private static String expectation(List<Double> gamble) {
    List<String> numbers = gamble.stream().limit(LONGEST_GAMBLE).map(Wording::number).toList();
    String rest = gamble.size() > LONGEST_GAMBLE ? ", ..." : "";
    return "the expectation of (" + String.join(", ", numbers) + rest + ")";
  }

  private static String inWords(Answer answer) {
    List<String> maximal = quoted(answer.getMaximal());
    return maximal.size() == 1
        ? maximal.get(0) + " is the only maximal option"
        : "%s stay maximal, and the safest of them risks a regret of %s"
            .formatted(Wording.list(maximal), number(answer.getRegret()));
  }

  private static String all(List<String> names) {
    List<String> shown = quoted(names);
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** Quotes the names that would seem to be several. */
  static List<String> quoted(List<String> names) {
    return names.stream()
        .map(name -> name.contains(",") || name.contains(";") ? '"' + name + '"' : name)
        .toList();
  }
}
