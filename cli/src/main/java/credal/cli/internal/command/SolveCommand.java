package credal.cli.internal.command;

import credal.cli.ExitCodes;
import credal.cli.internal.option.InputOptions;
import credal.cli.internal.option.OutputOptions;
import credal.cli.internal.option.SolverOptions;
import credal.cli.output.ResultPrinter;
import credal.service.DecisionService;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code credal solve}: files of problems in, results out, with no Kafka. */
@Command(
    name = "solve",
    header = "Solve problems from files, in this process.",
    description = "Prints one result for each problem, in the order of the files.",
    footer = {
      "",
      "Examples:",
      "  credal solve examples/harvest.json --explain",
      "  credal solve examples/lawsuit.json --doubt 2",
      "  credal solve payoffs.xlsx --criteria maximality,gamma-maximin --report report.html",
      "  credal solve --json - < problems.jsonl > results.jsonl",
      "",
      "Exit code: 0 if every result is OK, 1 if not, 2 for wrong usage or if nothing could be read."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SolveCommand implements Callable<Integer> {
  @Mixin private InputOptions files;
  @Mixin private OutputOptions output;
  @Mixin private SolverOptions options;

  @Override
  public Integer call() {
    DecisionService solver = new DecisionService(options.solver());
    Unasked unasked =
        new Unasked(
            solver,
            output.mayShow("--bounds"),
            output.mayShow("--sensitivity"),
            output.impliesExplain());
    try (ResultPrinter printer = output.open();
        OrderedPool pool = new OrderedPool(options.threads())) {
      boolean allRead =
          files.read(
              output,
              problem ->
                  pool.run(() -> unasked.solve(problem), done -> printer.print(done, problem)),
              refusal -> pool.run(() -> refusal, printer::print));
      pool.finish();
      return ExitCodes.of(allRead && printer.allOk());
    }
  }
}
