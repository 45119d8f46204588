package credal.cli.internal.command;

import credal.cli.CommandFailure;
import credal.cli.ExitCodes;
import credal.cli.bench.Shape;
import credal.cli.internal.option.CountConverter;
import credal.json.JsonRecords;
import credal.schemas.Assessment;
import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.Doubles;
import credal.solver.Problem;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    header = "Prints random problems with known numbers of maximal and interval-dominant options.",
    description =
        "Prints one problem a line, by Algorithm 6 of Nakharutai, Troffaes and Caiado (2019). The same"
            + " flags always print the same problems.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class GenerateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--states", paramLabel = "N", description = "States (default: ${DEFAULT-VALUE}).")
  int states = 4;

  @Option(
      names = "--assessments",
      paramLabel = "N",
      description = "Lower bounds on gambles (default: ${DEFAULT-VALUE}).")
  int assessments = 16;

  @Option(
      names = "--options",
      paramLabel = "N",
      description = "Options (default: ${DEFAULT-VALUE}).")
  int options = 16;

  @Option(
      names = "--maximal",
      paramLabel = "N",
      description = "Maximal options (default: half of the interval-dominant ones).")
  @Nullable Integer maximal;

  @Option(
      names = "--interval-dominant",
      paramLabel = "N",
      description = "Interval-dominant options, the maximal ones included (default: all).")
  @Nullable Integer intervalDominant;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first problem's seed; the next has one more (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--count",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Problems to print (default: ${DEFAULT-VALUE}).")
  int count = 1;

  @Override
  public Integer call() {
    int dominant = intervalDominant == null ? options : intervalDominant;
    Shape shape =
        new Shape(
            states,
            assessments,
            options,
            maximal == null ? Math.max(1, dominant / 2) : maximal,
            dominant);
    for (int i = 0; i < count; i++) {
      spec.commandLine().getOut().println(JsonRecords.writeCompact(generate(shape, seed + i)));
    }
    return ExitCodes.OK;
  }

  private static DecisionProblem generate(Shape shape, long seed) {
    try {
      return toRecord("generated-" + seed, shape.generate(seed));
    } catch (IllegalArgumentException impossible) {
      throw new CommandFailure(String.valueOf(impossible.getMessage()));
    }
  }

  private static DecisionProblem toRecord(String id, Problem problem) {
    List<Assessment> assessments =
        problem.belief().assessments().stream()
            .map(
                made ->
                    Assessment.newBuilder()
                        .setGamble(Doubles.of(made.gamble().orElseThrow()))
                        .setLower(made.lower().orElseThrow())
                        .build())
            .toList();
    return DecisionProblem.newBuilder()
        .setId(id)
        .setStates(problem.states())
        .setOptions(
            IntStream.range(0, problem.options().size())
                .mapToObj(
                    f ->
                        new credal.schemas.Option(
                            problem.options().get(f), Doubles.of(problem.utilities(f))))
                .toList())
        .setBelief(Belief.newBuilder().setAssessments(assessments).build())
        .build();
  }
}
