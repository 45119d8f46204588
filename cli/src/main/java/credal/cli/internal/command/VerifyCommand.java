package credal.cli.internal.command;

import credal.cli.CommandFailure;
import credal.cli.ExitCodes;
import credal.cli.internal.option.OverrideOptions;
import credal.cli.internal.option.ReaderOptions;
import credal.common.text.Wording;
import credal.formats.input.ProblemFileReader;
import credal.formats.input.ProblemListener;
import credal.formats.input.UnreadableInputException;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.verifier.ResultVerifier;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    header = "Checks explained results against their problems, without solving anything.",
    description =
        "Checks the evidence in exact arithmetic. Problems and results are matched by id, and each"
            + " must have one partner. Repeat any --criteria, --costs or --doubt that solve was given."
            + " Exits with 1 if any result fails.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class VerifyCommand implements Callable<Integer>, ProblemListener {
  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "A file of problems, as for solve.")
  String problemFile;

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "What solve --json --explain printed. Use - for standard input.")
  String resultFile;

  @Mixin OverrideOptions overriding;

  @Mixin ReaderOptions reading;

  private final Map<String, DecisionProblem> unanswered = new LinkedHashMap<>();
  private final Set<String> answered = new HashSet<>();
  private boolean allVerified = true;

  @Override
  public Integer call() {
    ProblemFileReader reader = reading.reader();
    try {
      reader.read(problemFile, this);
      reader.readResults(resultFile, result -> report(result.getId(), fault(result)));
    } catch (UnreadableInputException e) {
      throw new CommandFailure(e.getMessage(), e);
    }
    unanswered.keySet().forEach(id -> report(id, Optional.of("the problem has no result")));
    return ExitCodes.of(allVerified);
  }

  @Override
  public void accept(DecisionProblem problem) {
    overriding.overrides().applyTo(problem);
    if (unanswered.putIfAbsent(problem.getId(), problem) != null) {
      report(problem.getId(), Optional.of("two problems have this id"));
    }
  }

  @Override
  public void refuse(DecisionResult unread) {
    report(unread.getId(), Optional.of("the problem cannot be read: " + unread.getError()));
  }

  @Override
  public void note(String message) {
    spec.commandLine().getErr().println("credal: " + Wording.printable(message));
  }

  private Optional<String> fault(DecisionResult result) {
    if (!answered.add(result.getId())) {
      return Optional.of("two results have this id");
    }
    DecisionProblem problem = unanswered.remove(result.getId());
    return problem == null
        ? Optional.of("no problem has this id")
        : ResultVerifier.fault(problem, result);
  }

  private void report(String id, Optional<String> fault) {
    allVerified &= fault.isEmpty();
    spec.commandLine()
        .getOut()
        .println(Wording.printable(id + ": " + fault.map("FAILED: "::concat).orElse("verified")));
  }
}
