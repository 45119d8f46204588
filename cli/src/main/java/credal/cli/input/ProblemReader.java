package credal.cli.input;

import credal.cli.json.RecordJson;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads the problems in a file, telling its format from its name or else from its content. */
public final class ProblemReader {
  /** The default limit on a file, or on a line of JSON Lines. */
  public static final long DEFAULT_MAX_SIZE = 64L << 20;

  private final long maxSize;

  /** Takes the limit on size, in bytes. */
  public ProblemReader(long maxSize) {
    this.maxSize = maxSize;
  }

  /**
   * Streams a file's problems to a sink.
   *
   * @param file a path, or {@code -} for standard input
   * @param sink takes the problems
   * @throws UnreadableFileException if the file holds none, or cannot be read to its end
   */
  public void read(String file, ProblemSink sink) throws UnreadableFileException {
    if (file.equals("-")) {
      read(System.in, "stdin", "stdin", 0, sink);
      return;
    }
    try {
      Path path = Path.of(file);
      requireReadable(path);
      // Unlike Files.newInputStream, this can also read a named pipe.
      try (InputStream in = new FileInputStream(file)) {
        read(in, file, String.valueOf(path.getFileName()), Files.size(path), sink);
      }
    } catch (IOException | InvalidPathException e) {
      throw new UnreadableFileException(file, String.valueOf(e.getMessage()));
    }
  }

  /** Streams the problems in an open file, which the caller closes. */
  public void read(InputStream in, String name, ProblemSink sink) throws UnreadableFileException {
    read(in, name, name, 0, sink);
  }

  private void read(InputStream in, String file, String name, long size, ProblemSink sink)
      throws UnreadableFileException {
    Findings findings = new Findings(file, name, sink);
    try {
      String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
      parse(new BufferedInputStream(in), extension, size, findings);
    } catch (IOException e) {
      findings.finish();
      throw new UnreadableFileException(
          file,
          e instanceof CharacterCodingException
              ? "the text is damaged or in an unknown encoding; save it as UTF-8"
              : String.valueOf(e.getMessage()));
    }
    findings.finish();
    if (findings.isEmpty()) {
      throw new UnreadableFileException(file, "holds no problem");
    }
  }

  private void parse(BufferedInputStream in, String extension, long size, Findings findings)
      throws IOException {
    TextLines lines = new TextLines(in, maxSize, findings::note);
    if (extension.matches("jsonl|ndjson") || looksLikeJsonLines(lines)) {
      JsonProblems.readLines(lines, findings);
      return;
    }
    if (size > maxSize) {
      throw new TooLargeException("the file", maxSize);
    }
    JsonProblems.readDocument(lines.rest(), findings);
  }

  /** A whole object on the first line shows it, or on the second after a spoilt first. */
  private static boolean looksLikeJsonLines(TextLines lines) throws IOException {
    String first = lines.peek(0).strip();
    if (first.startsWith("{") && RecordJson.isComplete(first)) {
      return true;
    }
    String second = lines.peek(1);
    return !first.startsWith("[")
        && second.startsWith("{")
        && second.contains("\"states\"")
        && RecordJson.isComplete(second);
  }

  private static void requireReadable(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new IOException("no such file");
    } else if (Files.isDirectory(path)) {
      throw new IOException("is a directory; name the files in it");
    } else if (!Files.isReadable(path)) {
      throw new IOException("permission denied");
    }
  }
}
