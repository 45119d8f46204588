package credal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** All that a reader made of one file. */
final class Reading implements ProblemListener {
  final List<DecisionProblem> problems = Collections.synchronizedList(new ArrayList<>());
  final List<DecisionResult> refusals = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  String unreadable;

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

  @Override
  public void accept(DecisionProblem problem) {
    problems.add(problem);
  }

  @Override
  public void refuse(DecisionResult result) {
    refusals.add(result);
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }
}
