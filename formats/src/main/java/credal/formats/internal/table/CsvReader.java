package credal.formats.internal.table;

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

/** Splits text into cells at commas, semicolons or tabs, whichever it uses. */
public final class CsvReader {
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\\s*+\"?sep ?=([^\\n\"])\"?[,;\\t ]*+(?=\\n)");
  private static final int SAMPLE = 50;

  private CsvReader() {}

  /** Reads text whose lines end in line feeds. */
  public static Grid read(String text) throws InvalidTableException {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    boolean isDeclared = declared.lookingAt();
    char separator = isDeclared ? declared.group(1).charAt(0) : likeliestSeparator(text);
    List<Row> rows = new ArrayList<>();
    split(text, separator, rows, Integer.MAX_VALUE);
    return Grid.ofText(
        isDeclared && !rows.isEmpty() ? rows.subList(1, rows.size()) : rows, separator);
  }

  /** Picks the one that yields most rows of numbers. A comma loses ties, as numbers hold them. */
  private static char likeliestSeparator(String text) {
    return Stream.of('\t', ';', ',', '|')
        .map(separator -> Trial.of(text, separator))
        .max(
            Comparator.comparingLong(Trial::numericRows)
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
            cells.add(new Cell(column, record.get(column), Cell.Kind.TEXT));
          }
        }
        Row.of(line, cells).ifPresent(rows::add);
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
  private record Trial(char separator, long numericRows, long splitRows, boolean wellQuoted) {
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
          rows.stream().filter(Row::isLabelledNumbers).count(),
          rows.stream().filter(row -> row.cells().size() > 1).count(),
          wellQuoted);
    }
  }
}
