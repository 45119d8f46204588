package credal.cli.internal.option;

import credal.cli.CommandFailure;
import credal.cli.output.Format;
import credal.cli.output.ResultPrinter;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that choose how a command prints results. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class OutputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print each result as a line of JSON.")
  private boolean json;

  @Option(names = "--csv", description = "Print a row for each option, for a spreadsheet.")
  private boolean csv;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a web page with plots and reasons. Implies --bounds and --explain.")
  private @Nullable Path report;

  /** Returns whether the output is JSON Lines. */
  public boolean json() {
    return json;
  }

  /** Returns whether the output is text for people, which says what was read of each problem. */
  public boolean isForPeople() {
    return !json && !csv;
  }

  /** Returns whether people will see the results, and have not turned this flag off. */
  public boolean mayShow(String flag) {
    return (isForPeople() || report != null)
        && command.commandLine().getParseResult().matchedOptionValue(flag, true);
  }

  /** Returns whether it is the report, and no flag, that asks for explanations. */
  public boolean impliesExplain() {
    return report != null
        && !command.commandLine().getParseResult().matchedOptionValue("--explain", false);
  }

  /** Returns a printer, which the caller closes after the last result. */
  public ResultPrinter open() {
    if (json && csv) {
      throw new ParameterException(command.commandLine(), "give --json or --csv, not both");
    }
    PrintWriter out = command.commandLine().getOut();
    List<Format> formats = new ArrayList<>();
    formats.add(
        isForPeople() ? Format.table(out) : asAsked(json ? Format.json(out) : Format.csv(out)));
    if (report != null) {
      formats.add(Format.report(checked(report)));
    }
    return new ResultPrinter(formats, command.commandLine().getErr());
  }

  /** Makes a problem ask for whatever the output needs. */
  DecisionProblem prepare(DecisionProblem problem) {
    if (report != null) {
      problem.setBounds(true);
      problem.setExplain(true);
    }
    return problem;
  }

  /** A program gets no sensitivity that was worked out for the report beside it. */
  private static Format asAsked(Format format) {
    return (result, problem) -> {
      if (problem == null || problem.getSensitivity() || result.getSensitivity() == null) {
        format.print(result, problem);
      } else {
        format.print(DecisionResult.newBuilder(result).setSensitivity(null).build(), problem);
      }
    };
  }

  /** Fails before the work rather than after it, and never lets "--report *.csv" eat a problem. */
  private Path checked(Path page) {
    if (!page.toString().matches("(?is).*\\.html?")) {
      throw new ParameterException(
          command.commandLine(), "--report: found '" + page + "'; expected a name ending in .html");
    }
    Path folder = page.toAbsolutePath().resolveSibling(".");
    if (Files.isDirectory(page) || !Files.isWritable(Files.exists(page) ? page : folder)) {
      throw new CommandFailure(
          "cannot write the report " + page + "; check that its folder exists and is writable");
    }
    return page;
  }
}
