package credal.cli.internal.option;

import credal.cli.CommandFailure;
import credal.common.text.Wording;
import credal.formats.input.ProblemFileReader;
import credal.formats.input.ProblemListener;
import credal.formats.input.ProblemOverrides;
import credal.formats.input.UnreadableInputException;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The files that a command takes its problems from, and the flags that override them. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class InputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Problems as JSON, JSON Lines, CSV, TSV, Markdown, xlsx or ods, or trees saved by SilverDecisions. Use - for standard input.")
  private List<String> files;

  @Mixin private OverrideOptions overriding;

  @Mixin private ReaderOptions reading;

  /**
   * Streams the files' problems in order, each with an id. A file that cannot be read gets a line
   * on standard error, and the rest go on.
   *
   * @param output where results will go, since a report needs more from each problem
   * @param problems takes each problem that could be read
   * @param refusals takes a ready result for each that could not
   * @return whether every file could be read
   * @throws CommandFailure if nothing could be
   */
  public boolean read(
      OutputOptions output, Consumer<DecisionProblem> problems, Consumer<DecisionResult> refusals) {
    Sink sink = new Sink(problem -> problems.accept(output.prepare(problem)), refusals);
    ProblemFileReader reader = reading.reader();
    List<String> unreadable = new ArrayList<>();
    for (String file : files) {
      try {
        reader.read(file, sink);
      } catch (UnreadableInputException e) {
        unreadable.add(file);
        if (unreadable.size() == files.size() && !sink.used) {
          throw new CommandFailure(e.getMessage(), e);
        }
        sink.note(e.getMessage());
      }
    }
    return unreadable.isEmpty();
  }

  private final class Sink implements ProblemListener {
    private final Consumer<DecisionProblem> problems;
    private final Consumer<DecisionResult> refusals;
    private final ProblemOverrides overrides = overriding.overrides();
    private boolean used;

    Sink(Consumer<DecisionProblem> problems, Consumer<DecisionResult> refusals) {
      this.problems = problems;
      this.refusals = refusals;
    }

    @Override
    public void accept(DecisionProblem problem) {
      used = true;
      overrides.applyTo(problem);
      problems.accept(problem);
    }

    @Override
    public void refuse(DecisionResult result) {
      used = true;
      refusals.accept(result);
    }

    @Override
    public void note(String message) {
      command.commandLine().getErr().println("credal: " + Wording.printable(message));
    }
  }
}
