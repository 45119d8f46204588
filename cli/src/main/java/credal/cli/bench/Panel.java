package credal.cli.bench;

import java.util.List;
import java.util.stream.Stream;

/** One size of problem, on which all ten cases run: one plot in the paper's figures. */
public record Panel(int states, int assessments, int options) {
  static final List<Panel> FIRST_FIGURE =
      Stream.of(16, 64, 256)
          .flatMap(options -> Stream.of(new Panel(4, 16, options), new Panel(64, 16, options)))
          .toList();

  static final List<Panel> SECOND_FIGURE =
      List.of(
          new Panel(4, 4, 64), new Panel(4, 64, 64), new Panel(64, 4, 16), new Panel(64, 64, 16));

  /** Returns the ten sizes that the paper plots. */
  public static List<Panel> ofPaper() {
    return Stream.concat(FIRST_FIGURE.stream(), SECOND_FIGURE.stream()).toList();
  }

  @Override
  public String toString() {
    return "%s states, %s assessments, %s options".formatted(states, assessments, options);
  }
}
