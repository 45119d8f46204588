package credal.formats.internal.sheet;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;

/**
 * Reads the sheets of an xlsx file from its XML. The small library for this, fastexcel 0.20, opens
 * no Strict file, and does not tell of merged cells or hidden columns.
 */
final class XlsxReader {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final ZipPackage zip;
  private final CopyBudget budget;
  private final List<String> strings = new ArrayList<>();
  private final List<NumberFormat> formats = new ArrayList<>();
  private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);
  private boolean asksForRecalculation;
  private boolean hasFormulaSavedAsZero;
  private boolean hasCalculatedFormula;

  private XlsxReader(ZipPackage zip, CopyBudget budget) {
    this.zip = zip;
    this.budget = budget;
  }

  static List<Tab> read(ZipPackage xlsx, CopyBudget budget) throws IOException {
    XlsxReader reader = new XlsxReader(xlsx, budget);
    List<Tab> tabs = reader.tabs();
    if (reader.asksForRecalculation
        && reader.hasFormulaSavedAsZero
        && !reader.hasCalculatedFormula) {
      throw new IOException(
          "holds formulas that were never calculated, each saved as 0; open it in a spreadsheet,"
              + " recalculate (Ctrl+Shift+F9 in LibreOffice) and save it");
    }
    return tabs;
  }

  private List<Tab> tabs() throws IOException {
    String book = related("", "Type").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> byType = related(book, "Type");
    readPart(byType.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), this::readStrings);
    readPart(byType.getOrDefault("styles", "xl/styles.xml"), this::readFormats);
    Map<String, String> byId = related(book, "Id");
    Map<String, Tab> tabs = new LinkedHashMap<>();
    readPart(book, xml -> readBook(xml, byId, tabs));
    if (tabs.isEmpty()) {
      throw ZipPackage.damaged(new IOException("It lists no sheet"));
    }
    zip.readParts(
        name -> tabs.containsKey(key(name)),
        (name, xml) -> readSheet(xml, Objects.requireNonNull(tabs.get(key(name)))));
    return List.copyOf(tabs.values());
  }

  private void readPart(String wanted, PartReader reader) throws IOException {
    zip.readParts(wanted::equalsIgnoreCase, (name, xml) -> reader.read(xml));
  }

  private interface PartReader {
    void read(XmlCursor xml) throws XMLStreamException;
  }

  private static String key(String partName) {
    return partName.toLowerCase(Locale.ROOT);
  }

  /** Returns the parts that one refers to, by the end of their {@code Id} or {@code Type}. */
  private Map<String, String> related(String part, String attribute) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> parts = new HashMap<>();
    readPart(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          while (xml.next()) {
            String target = xml.attribute("Target");
            String value = xml.attribute(attribute);
            parts.put(
                value.substring(value.lastIndexOf('/') + 1),
                Objects.toString(
                    FilenameUtils.normalize(
                        target.startsWith("/") ? target.substring(1) : folder + target, true)));
          }
        });
    return parts;
  }

  private void readBook(XmlCursor xml, Map<String, String> parts, Map<String, Tab> tabs)
      throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("sheet")) {
        Tab tab =
            new Tab(
                xml.attribute("name"), xml.attribute("state").matches("hidden|veryHidden"), budget);
        tabs.put(key(Objects.requireNonNull(parts.get(xml.attribute("id")))), tab);
      } else if (xml.name().equals("calcPr")) {
        asksForRecalculation = xml.isTrue("fullCalcOnLoad");
      } else if (xml.name().equals("workbookPr") && xml.isTrue("date1904")) {
        dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
      }
    }
  }

  private void readStrings(XmlCursor xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("si")) {
        strings.add(richText(xml));
      }
    }
  }

  private void readFormats(XmlCursor xml) throws XMLStreamException {
    Map<Integer, NumberFormat> own = new HashMap<>();
    while (xml.next()) {
      if (xml.name().equals("numFmt")) {
        own.put(xml.number("numFmtId", 0), NumberFormat.of(xml.attribute("formatCode")));
      } else if (xml.name().equals("cellXfs")) {
        while (xml.nextWithin("cellXfs")) {
          formats.add(own.computeIfAbsent(xml.number("numFmtId", 0), NumberFormat::builtIn));
          xml.skip();
        }
      }
    }
  }

  private void readSheet(XmlCursor xml, Tab tab) throws XMLStreamException, IOException {
    int row = 0;
    while (xml.next()) {
      switch (xml.name()) {
        case "col" -> {
          int first = xml.number("min", 1);
          tab.hideColumns(
              first - 1, xml.isTrue("hidden") ? xml.number("max", first) - first + 1 : 0);
        }
        case "row" -> {
          row = xml.number("r", row + 1);
          boolean hidden = xml.isTrue("hidden");
          List<Cell> cells = cells(xml, row);
          tab.add(row, tab.hidden ? List.of() : cells, 1, hidden);
        }
        case "mergeCell" -> {
          String[] ends = xml.attribute("ref").split(":", 2);
          String last = ends[ends.length - 1];
          tab.merge(new Tab.Range(rowOf(ends[0]), columnOf(ends[0]), rowOf(last), columnOf(last)));
        }
        case "extLst", "drawing", "AlternateContent" -> xml.skip();
        default -> {}
      }
    }
  }

  private List<Cell> cells(XmlCursor xml, int row) throws XMLStreamException, IOException {
    List<Cell> cells = new ArrayList<>();
    int column = -1;
    while (xml.nextWithin("row")) {
      if (xml.name().equals("c")) {
        column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
        Cell cell = cell(xml, row, column);
        budget.spend(cell.text().length());
        cells.add(cell);
      }
    }
    cells.sort(Comparator.comparingInt(Cell::column));
    return cells;
  }

  private Cell cell(XmlCursor xml, int row, int column) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String value = null;
    String formula = null;
    while (xml.nextWithin("c")) {
      switch (xml.name()) {
        case "v" -> value = xml.xml().getElementText().strip();
        case "f" -> formula = xml.xml().getElementText();
        case "is" -> value = richText(xml);
        default -> xml.skip();
      }
    }
    if (value == null || value.isEmpty()) {
      boolean unsaved =
          formula != null && (value == null || !(type.equals("str") || type.equals("inlineStr")));
      hasCalculatedFormula |= formula != null && !unsaved;
      return Cell.of(
          row, column, unsaved ? WorkbookReader.unsaved("=" + formula) : "", Cell.Kind.TEXT);
    }
    hasFormulaSavedAsZero |= formula != null && value.equals("0");
    hasCalculatedFormula |= formula != null && !value.equals("0");
    if ((type.isEmpty() || type.equals("n")) && NUMBER.matcher(value).matches()) {
      NumberFormat format = style < formats.size() ? formats.get(style) : NumberFormat.GENERAL;
      return format.cell(row, column, NumberInput.parseDouble(value, true), dayZero);
    }
    String text =
        switch (type) {
          case "s" -> strings.get(Integer.parseInt(value));
          case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
          case "d" -> value.replaceFirst("T00:00(?::00(?:\\.0+)?)?Z?$", "");
          default -> value;
        };
    return Cell.of(row, column, text, type.equals("d") ? Cell.Kind.DATE : Cell.Kind.TEXT);
  }

  /** Joins the runs of a text, without the readings that Japanese adds to them. */
  private static String richText(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (String parent = xml.name(); xml.nextWithin(parent); ) {
      if (xml.name().equals("t")) {
        text.append(xml.xml().getElementText());
      } else if (xml.name().equals("rPh")) {
        xml.skip();
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static int columnOf(String reference) throws XMLStreamException {
    int column = 0;
    for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
      column =
          Math.min(26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1, 1 << 20);
    }
    if (column < 1 || column > Tab.MAX_COLUMNS) {
      throw new XMLStreamException("A cell lies outside any sheet");
    }
    return column - 1;
  }

  private static int rowOf(String reference) {
    return Integer.parseInt(reference.replaceFirst("^\\p{Alpha}++", ""));
  }
}
