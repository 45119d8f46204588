package credal.formats.input;

import credal.formats.table.TableOptions;
import credal.json.InvalidJsonException;
import credal.json.JsonRecords;
import credal.schemas.DecisionResult;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** Reads the problems in a file, telling its format from its content and its name. */
public final class ProblemFileReader {
  /** The default limit on a file, or on a line of JSON Lines. */
  public static final long DEFAULT_MAX_SIZE = 64L << 20;

  private static final String ZIP = "504b0304";
  private static final String OLD_OFFICE = "d0cf11e0";

  private final long maxSize;
  private final TableOptions tableOptions;

  /** Takes the limit on size, in bytes. */
  public ProblemFileReader(long maxSize) {
    this(maxSize, TableOptions.NONE);
  }

  /** Takes the limit on size, and what the user says about tables. */
  public ProblemFileReader(long maxSize, TableOptions tableOptions) {
    this.maxSize = Math.min(maxSize, 1 << 30);
    this.tableOptions = tableOptions;
  }

  /**
   * Streams a file's problems to a sink.
   *
   * @param file a path, or {@code -} for standard input
   * @param sink takes the problems
   * @throws UnreadableInputException if the file holds none, or cannot be read to its end
   */
  public void read(String file, ProblemListener sink) throws UnreadableInputException {
    try (InputFile source = InputFile.open(file)) {
      read(source, sink);
    } catch (IOException e) {
      throw new UnreadableInputException(file, e);
    }
  }

  /**
   * Streams the problems in an open file, which the caller closes. Its name's ending, such as
   * {@code .csv}, settles the format where the content does not.
   */
  public void read(InputStream in, String name, ProblemListener sink)
      throws UnreadableInputException {
    read(new InputFile(new BufferedInputStream(in), name, name, 0), sink);
  }

  private void read(InputFile source, ProblemListener sink) throws UnreadableInputException {
    FileProblems findings = new FileProblems(source.path(), source.name(), sink);
    try {
      parse(source, findings);
      if (findings.isEmpty()) {
        throw new IOException("holds no problem; expected JSON, or a table with rows of payoffs");
      }
    } catch (IOException e) {
      findings.finish();
      throw new UnreadableInputException(source.path(), e);
    }
    findings.finish();
  }

  /**
   * Streams the results in a JSON or JSON Lines file.
   *
   * @throws UnreadableInputException at the first thing that is not a result
   */
  public void readResults(String file, Consumer<DecisionResult> results)
      throws UnreadableInputException {
    try (InputFile source = InputFile.open(file)) {
      TextLines lines = new TextLines(source.in(), maxSize, note -> {});
      if (!isJsonLines(source, lines)) {
        readResults(lines.rest(), 1, results);
      }
      long number = 1;
      for (String line = lines.next(); line != null; line = lines.next()) {
        readResults(line, number++, results);
      }
    } catch (IOException | InvalidJsonException e) {
      throw new UnreadableInputException(file, e);
    }
  }

  private static void readResults(String text, long line, Consumer<DecisionResult> results) {
    JsonRecords.readAll(text, line, DecisionResult.class, parsed -> results.accept(parsed.whole()));
  }

  private void parse(InputFile source, FileProblems findings) throws IOException {
    TableProblems tables = new TableProblems(tableOptions, findings);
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

  private void requireSmall(InputFile source) throws SizeLimitException {
    if (source.size() > maxSize) {
      throw new SizeLimitException("the file", maxSize);
    }
  }

  private static boolean isJson(InputFile source, TextLines lines) throws IOException {
    String first = lines.peek(0).strip();
    return source.hasExtension("json")
        || (!source.hasExtension("csv|tsv") && (first.startsWith("{") || first.startsWith("[")));
  }

  /** A whole object on the first line shows it, or a problem on the second after a spoilt first. */
  private static boolean isJsonLines(InputFile source, TextLines lines) throws IOException {
    if (source.hasExtension("jsonl|ndjson")) {
      return !lines.startsWithLine("[");
    }
    String first = lines.peek(0).strip();
    if (isObject(first)) {
      return true;
    }
    return !first.startsWith("[")
        && (lines.peek(1).contains("\"states\"") || lines.peek(1).contains("\"tree\""))
        && isObject(lines.peek(1));
  }

  private static boolean isObject(String line) {
    return line.startsWith("{") && JsonRecords.isComplete(line);
  }
}
