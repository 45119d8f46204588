package credal.cli.internal.kafka;

import credal.formats.input.ProblemFileReader;
import credal.formats.input.ProblemListener;
import credal.formats.input.UnreadableInputException;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The files in examples/, which the build copies into the jar. */
final class Examples implements ProblemListener {
  /** Large enough to tell the algorithms apart. */
  static final String LARGE = "power-mix.json";

  static final List<String> SMALL =
      List.of(
          "harvest.json",
          "product-launch.csv",
          "plant-size.csv",
          "clinic-draws.csv",
          "flood-defence.json",
          "spare-parts.json",
          "bakery-stock.json",
          "lawsuit.json",
          "oil-well.json");

  private final List<DecisionProblem> problems = new ArrayList<>();

  private Examples() {}

  static DecisionProblem read(String name) throws IOException, UnreadableInputException {
    Examples found = new Examples();
    try (InputStream in = Examples.class.getResourceAsStream("/credal/cli/examples/" + name)) {
      new ProblemFileReader(ProblemFileReader.DEFAULT_MAX_SIZE).read(in, name, found);
    }
    return found.problems.get(0);
  }

  @Override
  public void accept(DecisionProblem problem) {
    problems.add(problem);
  }

  @Override
  public void refuse(DecisionResult result) {
    throw new IllegalStateException(result.getError());
  }

  @Override
  public void note(String message) {
    throw new IllegalStateException(message);
  }
}
