package credal.formats.input;

import credal.formats.internal.text.NamedValues;
import credal.schemas.DecisionProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Settings that take the place of a problem's own fields, as {@code solve}'s flags do. */
public final class ProblemOverrides {
  /** The names that {@link #parse} reads, which are those of the flags. */
  public static final List<String> NAMES =
      List.of(
          "criteria",
          "algorithm",
          "costs",
          "bounds",
          "explain",
          "interval-prefilter",
          "rounding",
          "shortlist",
          "questions",
          "doubt",
          "sensitivity");

  private final List<Consumer<DecisionProblem>> edits = new ArrayList<>();

  private ProblemOverrides(NamedValues given) {
    List<String> criteria =
        given.all("criteria").stream().flatMap(list -> Stream.of(list.split(",", -1))).toList();
    if (!criteria.isEmpty()) {
      edits.add(problem -> problem.setCriteria(new ArrayList<>(criteria)));
    }
    add(given.text("algorithm"), DecisionProblem::setAlgorithm);
    add(given.flag("costs"), DecisionProblem::setCosts);
    add(given.flag("bounds"), DecisionProblem::setBounds);
    add(given.flag("explain"), DecisionProblem::setExplain);
    add(given.flag("interval-prefilter"), DecisionProblem::setIntervalPrefilter);
    add(
        given.read("rounding", "a number such as 0.005", Double::valueOf),
        (problem, rounding) -> problem.getBelief().setRounding(rounding));
    add(given.read("shortlist", "a whole number", Integer::valueOf), DecisionProblem::setShortlist);
    add(given.read("questions", "a whole number", Integer::valueOf), DecisionProblem::setQuestions);
    add(
        given.read("doubt", "a factor such as 1.5", Double::valueOf),
        (problem, doubt) -> problem.getBelief().setDoubt(doubt));
    add(given.flag("sensitivity"), DecisionProblem::setSensitivity);
  }

  /**
   * Reads the settings among {@link #NAMES}, and ignores any other.
   *
   * @throws IllegalArgumentException if a value is not of its setting's kind
   */
  public static ProblemOverrides parse(Map<String, List<String>> settings) {
    return new ProblemOverrides(new NamedValues(settings));
  }

  /** Changes a problem in place. */
  public void applyTo(DecisionProblem problem) {
    edits.forEach(edit -> edit.accept(problem));
  }

  private <T> void add(Optional<T> value, BiConsumer<DecisionProblem, T> setter) {
    value.ifPresent(given -> edits.add(problem -> setter.accept(problem, given)));
  }
}
