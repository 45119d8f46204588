package credal.formats.internal.sheet;

import credal.formats.internal.label.Labels;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Splits text into cells at commas, semicolons, tabs, bars or spaces, whichever it uses. */
public final class CsvReader {
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\\s*+\"?sep ?=([^\\n\"])\"?[,;\\t ]*+(?=\\n)");

  private static final Pattern SPACED_NUMBERS = Pattern.compile("[-+.\\deE\"]++ [-+.\\deE\" ]++");

  /** A comma loses ties, as numbers hold them. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  private static final int SAMPLE_ROWS = 50;
  private static final int SAMPLE_LENGTH = 1 << 16;

  private CsvReader() {}

  /** Reads text whose lines end in line feeds. */
  public static Grid read(String text) throws InvalidTableException {
    // Whole lines, so that the sample ends in no part of a number.
    int sampleEnd = text.indexOf('\n', SAMPLE_LENGTH);
    String start = sampleEnd < 0 ? text : text.substring(0, sampleEnd);
    if (MarkdownTable.isIn(start)) {
      return read(MarkdownTable.withoutMarkup(text), '|');
    }
    Matcher declared = SEPARATOR_LINE.matcher(text);
    if (declared.lookingAt()) {
      // The line end stays, so that the lines keep their numbers.
      return read(text.substring(declared.end()), declared.group(1).charAt(0));
    }
    return read(text, likeliestSeparator(text, start));
  }

  private static Grid read(String text, char separator) throws InvalidTableException {
    List<Row> rows = new ArrayList<>();
    split(text, separator, rows, Integer.MAX_VALUE);
    if (hasRowNamesAlone(rows)) {
      rows.set(0, rows.get(0).moved(rows.get(0).number(), 1));
    }
    return Grid.ofText(rows, separator);
  }

  /** R's write.table numbers the rows, and writes no heading for those numbers. */
  private static boolean hasRowNamesAlone(List<Row> rows) {
    if (rows.size() < 3 || rows.get(1).size() != rows.get(0).size() + 1) {
      return false;
    }
    Row header = rows.get(0);
    String corner = header.first().text();
    return header.firstColumn() == 0
        && header.notation(header.size()) == Notation.EMPTY
        && header.size() > 1
        && IntStream.range(1, Math.min(rows.size(), SAMPLE_ROWS))
            .allMatch(i -> rows.get(i).estimate(0) == i && rows.get(i).size() == header.size() + 1)
        && !Labels.meansDraws(corner)
        && !Labels.meansCounter(corner)
        && !Labels.isUsualCorner(corner);
  }

  /** Picks the one that yields most rows of numbers. */
  private static char likeliestSeparator(String text, String start) {
    List<Character> present = SEPARATORS.stream().filter(each -> start.indexOf(each) >= 0).toList();
    if (start.indexOf(' ') >= 0 && isNumbersBetweenSpaces(start)) {
      return ' ';
    } else if (present.size() < 2) {
      return present.isEmpty() ? ',' : present.get(0);
    }
    return present.stream()
        .map(separator -> Trial.of(text, separator))
        .max(
            Comparator.comparingLong(Trial::cleanRows)
                .thenComparingLong(Trial::numericRows)
                .thenComparingLong(Trial::splitRows)
                .thenComparing(Trial::wellQuoted))
        .orElseThrow()
        .separator();
  }

  /** Names and numbers hold spaces too, so these part cells only where nothing else could. */
  private static boolean isNumbersBetweenSpaces(String start) {
    List<String> lines = start.lines().limit(SAMPLE_ROWS).toList();
    boolean commasAreDecimal = !lines.isEmpty() && !lines.get(0).contains(",");
    return lines.size() > 2
        && lines.stream()
            .skip(1)
            .allMatch(
                line ->
                    SPACED_NUMBERS
                        .matcher(commasAreDecimal ? line.replace(',', '.') : line)
                        .matches());
  }

  private static void split(String text, char separator, List<Row> rows, int limit)
      throws InvalidTableException {
    RowHandler handler = new RowHandler();
    try {
      for (Row row :
          de.siegmar.fastcsv.reader.CsvReader.builder()
              .fieldSeparator(separator)
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .allowUnclosedQuote(false)
              // This takes the library's slower parser.
              .trimWhitespacesAroundQuotes(text.indexOf('"') >= 0)
              .maxBufferSize(Integer.MAX_VALUE - 8)
              .build(handler, new StringReader(text))) {
        rows.add(row);
        if (rows.size() >= limit) {
          return;
        }
      }
    } catch (CsvParseException e) {
      // The library wraps whatever is thrown within it.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new InvalidTableException(
          "line " + handler.line + ": found a quote that is not closed at the end of its cell",
          "quotes round the whole cell, and any within it doubled",
          handler.line,
          List.of());
    }
  }

  /** Takes each field from the library's own buffer, so that none becomes a string. */
  private static final class RowHandler extends CsvCallbackHandler<Row> {
    private final RowBuilder builder = new RowBuilder();
    private long line;
    private int fields;

    @Override
    protected void beginRecord(long startingLine) {
      line = startingLine;
      fields = 0;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      builder.add(fields++, buffer, offset, length);
    }

    @Override
    protected @Nullable Row buildRecord() {
      return builder.finish(line).orElse(null);
    }

    @Override
    protected int getFieldCount() {
      return fields;
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {}

    @Override
    protected void setEmpty() {}
  }

  /** How the first rows look when split at one separator. */
  private record Trial(
      char separator, long cleanRows, long numericRows, long splitRows, boolean wellQuoted) {
    static Trial of(String text, char separator) {
      List<Row> rows = new ArrayList<>();
      boolean wellQuoted = true;
      try {
        split(text, separator, rows, SAMPLE_ROWS);
      } catch (InvalidTableException e) {
        wellQuoted = false;
      }
      return new Trial(
          separator,
          rows.stream().filter(Trial::isClean).count(),
          rows.stream().filter(Row::isLabelledNumbers).count(),
          rows.stream().filter(row -> row.size() > 1).count(),
          wellQuoted);
    }

    /** Splitting "a;note;1,5" at its comma yields a number too, but leaves a separator behind. */
    private static boolean isClean(Row row) {
      return row.hasNumbers()
          && row.first().text().chars().noneMatch(c -> c == ';' || c == '\t' || c == '|');
    }
  }
}
