package credal.formats.internal.sheet;

import credal.formats.internal.number.Numeral;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the sheets of an OpenDocument spreadsheet from its XML. The one small library for this,
 * SODS 1.8, reads a stored 1E+020 or 1e-05 as 1, and makes room for every repeated empty cell.
 */
final class OdsReader {
  static final String CONTENT = "content.xml";

  private static final String CALC =
      "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
  private static final int LONGEST_TEXT = 32_767;

  private final XmlCursor cursor;
  private final CopyBudget budget;
  private final Set<String> hiddenStyles = new HashSet<>();

  private OdsReader(XmlCursor cursor, CopyBudget budget) {
    this.cursor = cursor;
    this.budget = budget;
  }

  static List<Tab> read(ZipPackage ods, CopyBudget budget) throws IOException {
    List<Tab> tabs = new ArrayList<>();
    ods.readParts(CONTENT::equals, (name, xml) -> new OdsReader(xml, budget).readInto(tabs));
    return tabs;
  }

  private void readInto(List<Tab> tabs) throws XMLStreamException, IOException {
    String style = "";
    while (cursor.next()) {
      switch (cursor.name()) {
        case "style" -> style = cursor.attribute("name");
        case "table-properties" -> {
          if (cursor.attribute("display").equals("false")) {
            hiddenStyles.add(style);
          }
        }
        case "table" -> tabs.add(tab());
        default -> {}
      }
    }
  }

  private Tab tab() throws XMLStreamException, IOException {
    boolean hiddenSheet = hiddenStyles.contains(cursor.attribute("style-name"));
    Tab tab = new Tab(cursor.attribute("name"), hiddenSheet, budget);
    long row = 1;
    long column = 0;
    while (cursor.nextWithin("table")) {
      String visibility = cursor.attribute("visibility");
      boolean hidden = !visibility.isEmpty() && !visibility.equals("visible");
      switch (cursor.name()) {
        case "table-row" -> {
          int copies = count("number-rows-repeated");
          tab.add(row, cells(tab, row), copies, hidden);
          row += copies;
        }
        case "table-column" -> {
          int copies = count("number-columns-repeated");
          tab.hideColumns(column, hidden ? copies : 0);
          column += copies;
        }
        case "shapes" -> cursor.skip();
        default -> {}
      }
    }
    return tab;
  }

  private List<Cell> cells(Tab tab, long row) throws XMLStreamException, IOException {
    List<Cell> cells = new ArrayList<>();
    long column = 0;
    while (cursor.nextWithin("table-row")) {
      int copies = count("number-columns-repeated");
      int height = count("number-rows-spanned");
      int width = count("number-columns-spanned");
      // What a merged cell covers cannot be seen.
      boolean covered = cursor.name().equals("covered-table-cell");
      Cell cell = cell(row);
      if (!covered && !cell.isEmpty()) {
        if (column + copies > Tab.MAX_COLUMNS) {
          throw new XMLStreamException("A cell lies outside any sheet");
        }
        int left = (int) column;
        budget.spendCells(copies - 1L);
        budget.spend((long) copies * cell.text().length());
        for (int copy = 0; copy < copies; copy++) {
          cells.add(cell.movedTo(row, left + copy));
        }
        if (height > 1 || width > 1) {
          tab.merge(new Tab.Range(row, left, row + height - 1, left + width - 1));
        }
      }
      column += copies;
    }
    return cells;
  }

  private Cell cell(long row) throws XMLStreamException {
    String value = cursor.attribute("value");
    String date = cursor.attribute("date-value") + cursor.attribute("time-value");
    String formula = cursor.attribute("formula");
    String type = cursor.attribute("value-type");
    boolean isMoney = type.equals("currency");
    String currency = cursor.attribute("currency");
    boolean failed = "error".equals(cursor.xml().getAttributeValue(CALC, "value-type"));
    String text = text();
    if (!date.isEmpty()) {
      return Cell.of(row, 0, date, Cell.Kind.DATE);
    }
    if (!value.isEmpty() && !failed) {
      return number(
          row, Double.parseDouble(value), type.equals("percentage"), text, isMoney ? currency : "");
    }
    // Empty text is saved as an empty paragraph.
    boolean unsaved = type.isEmpty() && !formula.isEmpty() && text.isEmpty();
    return Cell.of(row, 0, unsaved ? WorkbookReader.unsaved(formula) : text, Cell.Kind.TEXT);
  }

  /** A currency is named as the cell shows it, so that it matches one that is typed. */
  private static Cell number(long row, double value, boolean isShare, String shown, String code) {
    if (isShare || shown.endsWith("%")) {
      return new NumberFormat(false, "%", !isShare).cell(row, 0, value, LocalDateTime.MIN);
    }
    String sign =
        code.isEmpty() ? "" : Numeral.of(shown.strip()).map(Numeral::currency).orElse(code);
    return Cell.stored(row, 0, value, sign);
  }

  /** Reads to the end of a cell, passing over the comments and drawings that are tied to it. */
  private String text() throws XMLStreamException {
    XMLStreamReader xml = cursor.xml();
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event != XMLStreamConstants.START_ELEMENT) {
        text.append(depth > 1 && xml.isCharacters() ? xml.getText() : "");
      } else if (depth == 1 && !xml.getLocalName().equals("p")) {
        cursor.skip();
      } else {
        depth++;
        text.append(
            switch (xml.getLocalName()) {
              case "p", "line-break" -> "\n";
              case "tab" -> "\t";
              case "s" -> " ".repeat(Math.min(count("c"), LONGEST_TEXT));
              default -> "";
            });
      }
      if (text.length() > LONGEST_TEXT) {
        throw new XMLStreamException("A text is longer than a cell can hold");
      }
    }
    return text.toString();
  }

  private int count(String attribute) {
    return Math.max(1, cursor.number(attribute, 1));
  }
}
