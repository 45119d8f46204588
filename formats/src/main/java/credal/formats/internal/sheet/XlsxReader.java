package credal.formats.internal.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an xlsx file. */
final class XlsxReader {
  /** Counts the empty cells left of each row's last, since the library makes room for them. */
  private static final long MAX_CELLS = 50_000_000;

  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^0#?]*[dmyh].*");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d{1,3})?");

  private long cells;

  private XlsxReader() {}

  static List<WorkbookReader.Tab> read(ZipPackage xlsx) throws IOException {
    XlsxReader reader = new XlsxReader();
    List<WorkbookReader.Tab> sheets = new ArrayList<>();
    boolean hasStyles = xlsx.has("(?i)[^_]*styles\\d*\\.xml");
    try (ReadableWorkbook book =
        new ReadableWorkbook(xlsx.open(), new ReadingOptions(hasStyles, true))) {
      for (var source : book.getSheets().toList()) {
        boolean hidden = source.getVisibility() != SheetVisibility.VISIBLE;
        sheets.add(
            new WorkbookReader.Tab(
                source.getName(), hidden, hidden ? List.of() : reader.rows(source)));
      }
    } catch (IOException | RuntimeException e) {
      throw reader.cells > MAX_CELLS ? new IOException(e.getMessage(), e) : ZipPackage.damaged(e);
    }
    return sheets;
  }

  private List<Row> rows(org.dhatim.fastexcel.reader.Sheet source) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = source.openStream()) {
      for (Iterator<org.dhatim.fastexcel.reader.Row> each = stream.iterator(); each.hasNext(); ) {
        var row = each.next();
        cells += row.getCellCount();
        if (cells > MAX_CELLS) {
          throw new IOException(
              "the workbook spans more than the limit of " + MAX_CELLS + " cells");
        }
        Row.of(row.stream().filter(Objects::nonNull).map(XlsxReader::cell).toList())
            .ifPresent(rows::add);
      }
    }
    return rows;
  }

  private static Cell cell(org.dhatim.fastexcel.reader.Cell source) {
    int row = source.getAddress().getRow() + 1;
    int column = source.getColumnIndex();
    Object value = source.getValue();
    if (value instanceof BigDecimal number && NUMBER.matcher(number.toString()).matches()) {
      return isDate(source)
          ? Cell.of(row, column, date(source), Cell.Kind.DATE)
          : Cell.of(row, column, plain(number), Cell.Kind.NUMBER);
    }
    String text = Objects.toString(value == null ? source.getRawValue() : value, "");
    if (source.getType() == CellType.FORMULA && value == null && text.isEmpty()) {
      text = "=" + source.getFormula() + " (a formula saved with no value)";
    }
    return Cell.of(row, column, text, Cell.Kind.TEXT);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static boolean isDate(org.dhatim.fastexcel.reader.Cell source) {
    String format = Objects.requireNonNullElse(source.getDataFormatString(), "");
    int builtIn = Objects.requireNonNullElse(source.getDataFormatId(), 0);
    return (builtIn >= 14 && builtIn <= 22)
        || DATE_FORMAT.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).matches();
  }

  private static String date(org.dhatim.fastexcel.reader.Cell source) {
    return source.asDate().toString().replace("T00:00", "");
  }
}
