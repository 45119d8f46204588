package credal.cli.internal.option;

import credal.cli.CommandFailure;
import credal.formats.input.ProblemFileReader;
import credal.formats.table.DecimalSeparator;
import credal.formats.table.TableOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say how to read files. */
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli sets and reads the fields.
public final class ReaderOptions {
  @Spec private CommandSpec flags;

  @Option(
      names = "--max-file-size",
      paramLabel = "SIZE",
      converter = ByteSizeConverter.class,
      description = "Refuse a larger file, or a longer line of JSON Lines. Default: 64MiB.")
  private long maxFileSize = ProblemFileReader.DEFAULT_MAX_SIZE;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "How to read 1,234 and 1.234 in a table where no other number settles it.")
  private @Nullable DecimalSeparator decimalMark;

  @Option(
      names = "--orientation",
      paramLabel = "WAY",
      description = "Which way a table runs: options-in-rows or options-in-columns.")
  private @Nullable String orientation;

  @Option(
      names = "--probabilities",
      paramLabel = "NAME",
      description =
          "A table's row or column of probabilities: its heading, or a place such as row:3 or column:B. May be repeated.")
  private @Nullable List<String> probabilities;

  @Option(
      names = "--payoffs",
      paramLabel = "NAME",
      description = "A row or column that is an option or a state, whatever it looks like.")
  private @Nullable List<String> payoffs;

  @Option(
      names = "--leave-out",
      paramLabel = "NAME",
      description = "A row or column that is no part of the problem.")
  private @Nullable List<String> leaveOut;

  @Option(
      names = "--option",
      paramLabel = "NAME",
      description = "Only the rows or columns named in this way are options.")
  private @Nullable List<String> option;

  @Option(
      names = "--draws",
      description =
          "Each row of a table is an equally likely draw of a simulation, and each column an option.")
  private @Nullable Boolean draws;

  /** Returns a reader that follows the flags. */
  public ProblemFileReader reader() {
    try {
      return new ProblemFileReader(maxFileSize, TableOptions.parse(GivenFlags.of(flags)));
    } catch (IllegalArgumentException e) {
      throw new CommandFailure("--" + e.getMessage(), e);
    }
  }
}
