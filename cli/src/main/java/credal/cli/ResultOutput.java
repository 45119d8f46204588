package credal.cli;

import credal.cli.output.ResultPrinter;
import credal.schemas.DecisionProblem;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that choose how a command prints results. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ResultOutput {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print each result as a line of JSON.")
  private boolean json;

  /** Returns whether the output is JSON Lines. */
  boolean json() {
    return json;
  }

  /** Returns a printer, which the caller closes after the last result. */
  ResultPrinter open() {
    PrintWriter out = command.commandLine().getOut();
    return json ? ResultPrinter.json(out) : ResultPrinter.table(out);
  }

  /** Makes a problem ask for whatever the output needs. */
  DecisionProblem prepare(DecisionProblem problem) {
    return problem;
  }
}
