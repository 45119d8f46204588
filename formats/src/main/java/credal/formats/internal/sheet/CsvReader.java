package credal.formats.internal.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into cells at commas, semicolons, tabs or bars, whichever it uses. */
public final class CsvReader {
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\\s*+\"?sep ?=([^\\n\"])\"?[,;\\t ]*+(?=\\n)");
  private static final int SAMPLE = 50;

  private CsvReader() {}

  /** Reads text whose lines end in line feeds. */
  public static Grid read(String text) throws InvalidTableException {
    if (MarkdownTable.isIn(text)) {
      return read(MarkdownTable.withoutMarkup(text), '|');
    }
    Matcher declared = SEPARATOR_LINE.matcher(text);
    if (declared.lookingAt()) {
      // The line end stays, so that the lines keep their numbers.
      return read(text.substring(declared.end()), declared.group(1).charAt(0));
    }
    return read(text, likeliestSeparator(text));
  }

  private static Grid read(String text, char separator) throws InvalidTableException {
    List<Row> rows = new ArrayList<>();
    split(text, separator, rows, Integer.MAX_VALUE);
    return Grid.ofText(rows, separator);
  }

  /** Picks the one that yields most rows of numbers. A comma loses ties, as numbers hold them. */
  private static char likeliestSeparator(String text) {
    return Stream.of('\t', ';', ',', '|')
        .map(separator -> Trial.of(text, separator))
        .max(
            Comparator.comparingLong(Trial::cleanRows)
                .thenComparingLong(Trial::numericRows)
                .thenComparingLong(Trial::splitRows)
                .thenComparing(Trial::wellQuoted))
        .orElseThrow()
        .separator();
  }

  private static void split(String text, char separator, List<Row> rows, int limit)
      throws InvalidTableException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < record.size(); column++) {
          if (!record.get(column).isEmpty()) {
            cells.add(Cell.of(line, column, record.get(column), Cell.Kind.TEXT));
          }
        }
        Row.of(cells).ifPresent(rows::add);
        line = parser.getCurrentLineNumber() + 1;
        if (rows.size() >= limit) {
          return;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidTableException(
          "line "
              + line
              + ": found a quote that is not closed at the end of its cell; expected"
              + " quotes round the whole cell, and any within it doubled");
    }
  }

  /** How the first rows look when split at one separator. */
  private record Trial(
      char separator, long cleanRows, long numericRows, long splitRows, boolean wellQuoted) {
    static Trial of(String text, char separator) {
      List<Row> rows = new ArrayList<>();
      boolean wellQuoted = true;
      try {
        split(text, separator, rows, SAMPLE);
      } catch (InvalidTableException e) {
        wellQuoted = false;
      }
      return new Trial(
          separator,
          rows.stream().filter(Trial::isClean).count(),
          rows.stream().filter(Row::isLabelledNumbers).count(),
          rows.stream().filter(row -> row.cells().size() > 1).count(),
          wellQuoted);
    }

    /** Splitting "a;note;1,5" at its comma yields a number too, but leaves a separator behind. */
    private static boolean isClean(Row row) {
      return row.hasNumbers()
          && row.first().text().chars().noneMatch(c -> c == ';' || c == '\t' || c == '|');
    }
  }
}
