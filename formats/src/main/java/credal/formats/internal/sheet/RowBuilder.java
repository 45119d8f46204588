package credal.formats.internal.sheet;

import java.util.Arrays;
import java.util.Optional;

/** Packs cells, given from left to right, into one row after another. */
final class RowBuilder {
  private final PlainNumber plain = new PlainNumber();
  private int[] columns = new int[16];
  private double[] estimates = new double[16];
  private Notation[] notations = new Notation[16];
  private int[] textEnds = new int[16];
  private char[] texts = new char[256];
  private int size;
  private int textLength;
  private int[] previousColumns = {};

  /** Adds a cell as it was typed. A plain number makes no object. */
  void add(int column, char[] text, int offset, int length) {
    int start = offset;
    int end = offset + length;
    while (start < end && text[start] == ' ') {
      start++;
    }
    while (start < end && text[end - 1] == ' ') {
      end--;
    }
    if (start == end) {
      return;
    }
    Notation notation = plain.read(text, start, end);
    if (notation == Notation.TYPED) {
      add(Cell.of(0, column, new String(text, start, end - start), Cell.Kind.TEXT));
    } else {
      int at = append(column, end - start, plain.value(), notation);
      System.arraycopy(text, start, texts, at, end - start);
    }
  }

  /** Adds a cell in its own column, unless it is empty. */
  void add(Cell cell) {
    if (!cell.isEmpty()) {
      add(cell.column(), cell.text(), cell.estimate(), Notation.of(cell));
    }
  }

  void add(int column, String text, double estimate, Notation notation) {
    int at = append(column, text.length(), estimate, notation);
    text.getChars(0, text.length(), texts, at);
  }

  /** Returns the row, if it has a cell, and starts the next. */
  Optional<Row> finish(long number) {
    if (size == 0) {
      return Optional.empty();
    }
    if (!Arrays.equals(columns, 0, size, previousColumns, 0, previousColumns.length)) {
      previousColumns = Arrays.copyOf(columns, size);
    }
    // Arrays.copyOf is reflective for objects, until it is compiled.
    Notation[] own = new Notation[size];
    System.arraycopy(notations, 0, own, 0, size);
    Row row =
        new Row(
            number,
            previousColumns,
            Arrays.copyOf(estimates, size),
            own,
            new String(texts, 0, textLength),
            Arrays.copyOf(textEnds, size));
    size = 0;
    textLength = 0;
    return Optional.of(row);
  }

  /** Returns where the cell's text goes. */
  private int append(int column, int length, double estimate, Notation notation) {
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      estimates = Arrays.copyOf(estimates, 2 * size);
      notations = Arrays.copyOf(notations, 2 * size);
      textEnds = Arrays.copyOf(textEnds, 2 * size);
    }
    int start = textLength;
    textLength += length;
    if (textLength > texts.length) {
      texts = Arrays.copyOf(texts, textLength + textLength / 2);
    }
    columns[size] = column;
    estimates[size] = estimate;
    notations[size] = notation;
    textEnds[size++] = textLength;
    return start;
  }
}
