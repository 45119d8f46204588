package credal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import credal.formats.table.TableOptions;
import credal.formats.table.TableReading;
import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** All that a reader made of one file. */
final class Reading implements ProblemListener {
  final List<DecisionProblem> problems = Collections.synchronizedList(new ArrayList<>());
  final List<DecisionResult> refusals = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  String unreadable;
  TableReading table;

  static Reading of(String name, String text) {
    return of(name, text.getBytes(UTF_8));
  }

  static Reading of(String name, byte[] bytes) {
    return of(new ProblemFileReader(ProblemFileReader.DEFAULT_MAX_SIZE), name, bytes);
  }

  static Reading of(ProblemFileReader reader, String name, byte[] bytes) {
    Reading reading = new Reading();
    try {
      reader.read(new ByteArrayInputStream(bytes), name, reading);
    } catch (UnreadableInputException e) {
      reading.unreadable = e.getMessage();
    }
    return reading;
  }

  static Reading of(Map<String, List<String>> flags, String text) {
    return of(
        new ProblemFileReader(ProblemFileReader.DEFAULT_MAX_SIZE, TableOptions.parse(flags)),
        "a",
        text.getBytes(UTF_8));
  }

  /** Returns the one problem, having checked that nothing went wrong. */
  DecisionProblem problem() {
    assertThat(unreadable).isNull();
    assertThat(refusals).isEmpty();
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  /** Returns the one error, having checked that no problem got through. */
  String error() {
    assertThat(problems).isEmpty();
    assertThat(refusals).hasSize(unreadable == null ? 1 : 0);
    return unreadable == null ? refusals.get(0).getError() : unreadable;
  }

  /** Returns the one problem's {@link #numbers}, or "refused: " and the error. */
  String outcome() {
    return problems.isEmpty() ? "refused: " + error() : numbers(problem());
  }

  /** Spells out all that bears on a problem's answer. */
  static String numbers(DecisionProblem problem) {
    List<String> parts = new ArrayList<>();
    problem
        .getOptions()
        .forEach(option -> parts.add(option.getName() + " " + text(option.getUtilities())));
    Belief belief = problem.getBelief();
    if (belief.getDistributions() != null) {
      belief.getDistributions().forEach(each -> parts.add("p " + text(each)));
    }
    if (belief.getCounts() != null) {
      parts.add("seen " + text(belief.getCounts().getObserved()));
    }
    if (belief.getIntervals() != null) {
      parts.add("from " + text(belief.getIntervals().getLower()));
      parts.add("to " + text(belief.getIntervals().getUpper()));
    }
    belief
        .getAssessments()
        .forEach(
            each ->
                parts.add(
                    text(each.getLower())
                        + " <= "
                        + text(each.getGamble())
                        + " <= "
                        + text(each.getUpper())));
    return String.join("; ", parts);
  }

  private static String text(List<Double> values) {
    return values.stream().map(Reading::text).collect(Collectors.joining(" "));
  }

  private static String text(Double value) {
    return value == null ? "null" : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  @Override
  public void accept(DecisionProblem problem) {
    problems.add(problem);
  }

  @Override
  public void refuse(DecisionResult result) {
    refusals.add(result);
  }

  @Override
  public void offerReading(Supplier<TableReading> reading) {
    table = reading.get();
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }
}
