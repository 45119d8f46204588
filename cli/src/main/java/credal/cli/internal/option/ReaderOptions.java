package credal.cli.internal.option;

import credal.formats.input.ProblemFileReader;
import credal.formats.table.DecimalSeparator;
import credal.formats.table.TableOptions;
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

  /** Returns a reader that follows the flags. */
  public ProblemFileReader reader() {
    return new ProblemFileReader(maxFileSize, TableOptions.parse(GivenFlags.of(flags)));
  }
}
