package credal.cli.input;

import credal.cli.table.DecimalMark;
import credal.formats.input.ProblemFileReader;
import credal.formats.input.UnreadableInputException;
import credal.schemas.DecisionResult;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link ProblemFileReader}.
 */
@Deprecated
public final class ProblemReader {
  public static final long DEFAULT_MAX_SIZE = ProblemFileReader.DEFAULT_MAX_SIZE;

  private final ProblemFileReader reader;

  public ProblemReader(long maxSize) {
    this(maxSize, null);
  }

  public ProblemReader(long maxSize, @Nullable DecimalMark mark) {
    reader = new ProblemFileReader(maxSize, DecimalMark.options(mark));
  }

  public void read(String file, ProblemSink sink) throws UnreadableFileException {
    try {
      reader.read(file, sink);
    } catch (UnreadableInputException e) {
      throw new UnreadableFileException(e);
    }
  }

  public void read(InputStream in, String name, ProblemSink sink) throws UnreadableFileException {
    try {
      reader.read(in, name, sink);
    } catch (UnreadableInputException e) {
      throw new UnreadableFileException(e);
    }
  }

  public void readResults(String file, Consumer<DecisionResult> results)
      throws UnreadableFileException {
    try {
      reader.readResults(file, results);
    } catch (UnreadableInputException e) {
      throw new UnreadableFileException(e);
    }
  }
}
