package credal.formats.internal.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the sheets of an OpenDocument spreadsheet from its XML. The one small library for this,
 * SODS 1.8, reads a stored 1E+020 or 1e-05 as 1, and makes room for every repeated empty cell.
 */
final class OdsReader {
  static final String CONTENT = "content\\.xml";

  /** About what a repeated cell would take in the XML of an xlsx file. */
  private static final int BYTES_A_CELL = 30;

  private static final int MAX_COLUMNS = 16_384;
  private static final int LONGEST_TEXT = 32_767;

  private final XMLStreamReader xml;
  private final Set<String> hiddenStyles = new HashSet<>();

  /** A few bytes can repeat a cell or a space without end, so the copies count as bytes too. */
  private long room;

  private OdsReader(XMLStreamReader xml, long room) {
    this.room = room;
    this.xml = xml;
  }

  static List<WorkbookReader.Tab> read(ZipPackage ods, long limit) throws IOException {
    List<WorkbookReader.Tab> tabs = new ArrayList<>();
    ods.readParts(CONTENT, xml -> new OdsReader(xml, limit).readInto(tabs));
    return tabs;
  }

  private void readInto(List<WorkbookReader.Tab> tabs) throws XMLStreamException, IOException {
    String style = "";
    while (nextWithin("document-content")) {
      switch (xml.getLocalName()) {
        case "style" -> style = attribute("name", "");
        case "table-properties" -> {
          if (attribute("display", "").equals("false")) {
            hiddenStyles.add(style);
          }
        }
        case "table" ->
            tabs.add(
                new WorkbookReader.Tab(
                    attribute("name", ""),
                    hiddenStyles.contains(attribute("style-name", "")),
                    rows()));
        default -> {}
      }
    }
  }

  private List<Row> rows() throws XMLStreamException, IOException {
    List<Row> rows = new ArrayList<>();
    long number = 1;
    while (nextWithin("table")) {
      if (xml.getLocalName().equals("table-row")) {
        int copies = count("number-rows-repeated");
        List<Cell> cells = cells(number);
        spend((copies - 1L) * cells.size() * BYTES_A_CELL);
        for (long row = number; row < number + copies && !cells.isEmpty(); row++) {
          long at = row;
          rows.add(new Row(cells.stream().map(cell -> moved(cell, at, cell.column())).toList()));
        }
        number += copies;
      } else if (xml.getLocalName().equals("shapes")) {
        skip();
      }
    }
    return rows;
  }

  private List<Cell> cells(long row) throws XMLStreamException, IOException {
    List<Cell> cells = new ArrayList<>();
    long column = 0;
    while (nextWithin("table-row")) {
      int copies = count("number-columns-repeated");
      // What a merged cell covers cannot be seen.
      boolean covered = xml.getLocalName().equals("covered-table-cell");
      Cell cell = cell(row);
      if (!covered && !cell.isEmpty()) {
        if (column + copies > MAX_COLUMNS) {
          throw new XMLStreamException("A cell lies outside any sheet");
        }
        spend((copies - 1L) * BYTES_A_CELL);
        for (int copy = 0; copy < copies; copy++) {
          cells.add(moved(cell, row, (int) column + copy));
        }
      }
      column += copies;
    }
    return cells;
  }

  private Cell cell(long row) throws XMLStreamException, IOException {
    String value = attribute("value", "");
    String date = attribute("date-value", attribute("time-value", ""));
    String formula = attribute("formula", "");
    boolean failed =
        "error"
            .equals(
                xml.getAttributeValue(
                    "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0",
                    "value-type"));
    boolean saved = !attribute("value-type", "").isEmpty();
    String text = text();
    spend(text.length());
    if (!date.isEmpty()) {
      return Cell.of(row, 0, date, Cell.Kind.DATE);
    }
    if (!value.isEmpty() && !failed) {
      return Cell.of(
          row,
          0,
          BigDecimal.valueOf(Double.parseDouble(value)).stripTrailingZeros().toPlainString(),
          Cell.Kind.NUMBER);
    }
    boolean unsaved = !saved && !formula.isEmpty() && text.isEmpty();
    return Cell.of(
        row, 0, unsaved ? formula + " (a formula saved with no value)" : text, Cell.Kind.TEXT);
  }

  /** Reads to the end of a cell, passing over the comments and drawings that are tied to it. */
  private String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event != XMLStreamConstants.START_ELEMENT) {
        text.append(depth > 1 && xml.isCharacters() ? xml.getText() : "");
      } else if (depth == 1 && !xml.getLocalName().equals("p")) {
        skip();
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

  /** Moves to the next element's start, or returns false at the end of the one named. */
  private boolean nextWithin(String parent) throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
        return false;
      }
    }
    return true;
  }

  private void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
    }
  }

  private String attribute(String name, String fallback) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), fallback);
  }

  private int count(String name) {
    return Math.max(1, Integer.parseInt(attribute(name, "1")));
  }

  private void spend(long bytes) throws IOException {
    room -= bytes;
    if (room < 0) {
      throw new WorkbookReader.TooManyCopiesException();
    }
  }

  private static Cell moved(Cell cell, long row, int column) {
    return new Cell(row, column, cell.text(), cell.kind(), cell.estimate());
  }
}
