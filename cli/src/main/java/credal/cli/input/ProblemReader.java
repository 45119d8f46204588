package credal.cli.input;

import credal.cli.json.BadJsonException;
import credal.cli.json.RecordJson;
import credal.cli.table.DecimalMark;
import credal.schemas.DecisionResult;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the problems in a file, telling its format from its content and its name. */
public final class ProblemReader {
  /** The default limit on a file, or on a line of JSON Lines. */
  public static final long DEFAULT_MAX_SIZE = 64L << 20;

  private static final String ZIP = "504b0304";
  private static final String OLD_OFFICE = "d0cf11e0";

  private final long maxSize;
  private final @Nullable DecimalMark decimalMark;

  /** Takes the limit on size, in bytes. */
  public ProblemReader(long maxSize) {
    this(maxSize, null);
  }

  /** Takes the limit on size, and tables' decimal mark or null to tell it from their numbers. */
  public ProblemReader(long maxSize, @Nullable DecimalMark decimalMark) {
    this.maxSize = Math.min(maxSize, 1 << 30);
    this.decimalMark = decimalMark;
  }

  /**
   * Streams a file's problems to a sink.
   *
   * @param file a path, or {@code -} for standard input
   * @param sink takes the problems
   * @throws UnreadableFileException if the file holds none, or cannot be read to its end
   */
  public void read(String file, ProblemSink sink) throws UnreadableFileException {
    try (Source source = Source.open(file)) {
      read(source, sink);
    } catch (IOException e) {
      throw new UnreadableFileException(file, e);
    }
  }

  /** Streams the problems in an open file, which the caller closes. */
  public void read(InputStream in, String name, ProblemSink sink) throws UnreadableFileException {
    read(new Source(new BufferedInputStream(in), name, name, 0), sink);
  }

  private void read(Source source, ProblemSink sink) throws UnreadableFileException {
    Findings findings = new Findings(source.path(), source.name(), sink);
    try {
      parse(source, findings);
      if (findings.isEmpty()) {
        throw new IOException("holds no problem; expected JSON, or a table with rows of payoffs");
      }
    } catch (IOException e) {
      findings.finish();
      throw new UnreadableFileException(source.path(), e);
    }
    findings.finish();
  }

  /**
   * Streams the results in a JSON or JSON Lines file.
   *
   * @throws UnreadableFileException at the first thing that is not a result
   */
  public void readResults(String file, Consumer<DecisionResult> results)
      throws UnreadableFileException {
    try (Source source = Source.open(file)) {
      TextLines lines = new TextLines(source.in(), maxSize, note -> {});
      if (!isJsonLines(source, lines)) {
        readResults(lines.rest(), 1, results);
      }
      long number = 1;
      for (String line = lines.next(); line != null; line = lines.next()) {
        readResults(line, number++, results);
      }
    } catch (IOException | BadJsonException e) {
      throw new UnreadableFileException(file, e);
    }
  }

  private static void readResults(String text, long line, Consumer<DecisionResult> results) {
    RecordJson.readAll(text, line, DecisionResult.class, parsed -> results.accept(parsed.whole()));
  }

  private void parse(Source source, Findings findings) throws IOException {
    TableProblems tables = new TableProblems(decimalMark, findings);
    String signature = TextLines.signature(source.in());
    if (signature.equals(OLD_OFFICE)) {
      throw new IOException("is an old xls file, or has a password; save it as plain xlsx or CSV");
    }
    if (signature.equals(ZIP)) {
      requireSmall(source);
      tables.readWorkbook(source.in(), maxSize);
      return;
    }
    if (source.hasExtension("csv|tsv")) {
      requireSmall(source);
    }
    TextLines lines = new TextLines(source.in(), maxSize, findings::note);
    if (isJsonLines(source, lines)) {
      JsonProblems.readLines(lines, findings);
      return;
    }
    requireSmall(source);
    if (isJson(source, lines)) {
      JsonProblems.readDocument(lines.rest(), findings);
    } else {
      tables.readText(lines.rest());
    }
  }

  private void requireSmall(Source source) throws TooLargeException {
    if (source.size() > maxSize) {
      throw new TooLargeException("the file", maxSize);
    }
  }

  private static boolean isJson(Source source, TextLines lines) throws IOException {
    String first = lines.peek(0).strip();
    return source.hasExtension("json")
        || (!source.hasExtension("csv|tsv") && (first.startsWith("{") || first.startsWith("[")));
  }

  /** A whole object on the first line shows it, or a problem on the second after a spoilt first. */
  private static boolean isJsonLines(Source source, TextLines lines) throws IOException {
    if (source.hasExtension("jsonl|ndjson")) {
      return !lines.startsWithLine("[");
    }
    String first = lines.peek(0).strip();
    if (isObject(first)) {
      return true;
    }
    return !first.startsWith("[")
        && lines.peek(1).contains("\"states\"")
        && isObject(lines.peek(1));
  }

  private static boolean isObject(String line) {
    return line.startsWith("{") && RecordJson.isComplete(line);
  }
}
