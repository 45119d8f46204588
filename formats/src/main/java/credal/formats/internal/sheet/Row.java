package credal.formats.internal.sheet;

import credal.formats.table.DecimalSeparator;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The filled cells of a row, of which there is at least one. A table may have millions, so they are
 * held in arrays, and a {@link Cell} is made only when one is asked for.
 */
public final class Row implements Cells {
  private final long number;
  private final int[] columns;
  private final double[] estimates;
  private final Notation[] notations;

  /** The cells' texts, one after another. */
  private final String texts;

  private final int[] textEnds;

  Row(
      long number,
      int[] columns,
      double[] estimates,
      Notation[] notations,
      String texts,
      int[] textEnds) {
    this.number = number;
    this.columns = columns;
    this.estimates = estimates;
    this.notations = notations;
    this.texts = texts;
    this.textEnds = textEnds;
  }

  /** Returns the columns in which some row has a cell. */
  public static BitSet columnsOf(List<Row> rows) {
    BitSet filled = new BitSet();
    int[] previous = null;
    for (Row row : rows) {
      // Neighbours of one shape share their array.
      if (row.columns != previous) {
        previous = row.columns;
        for (int column : previous) {
          filled.set(column);
        }
      }
    }
    return filled;
  }

  /** Returns its line in a text file or its row in a sheet, from 1. */
  public long number() {
    return number;
  }

  /** Counts the filled cells. */
  public int size() {
    return columns.length;
  }

  public int firstColumn() {
    return columns[0];
  }

  public Cell first() {
    return cell(0);
  }

  /** Returns the filled cells, from left to right. */
  public List<Cell> cells() {
    return new AbstractList<>() {
      @Override
      public Cell get(int index) {
        return cell(index);
      }

      @Override
      public int size() {
        return columns.length;
      }
    };
  }

  /** Returns the cells after the first. */
  public List<Cell> rest() {
    return cells().subList(1, size());
  }

  @Override
  public Cell at(int column) {
    int index = indexOf(column);
    return index < 0 ? Cell.empty(number, column) : cell(index);
  }

  @Override
  public double estimate(int column) {
    int index = indexOf(column);
    return index < 0 ? Double.NaN : estimates[index];
  }

  @Override
  public Notation notation(int column) {
    int index = indexOf(column);
    return index < 0 ? Notation.EMPTY : notations[index];
  }

  @Override
  public double plainValue(int column, @Nullable DecimalSeparator mark) {
    int index = indexOf(column);
    return index >= 0 && notations[index].isPlain(mark) ? estimates[index] : Double.NaN;
  }

  /** Returns whether it has a number beside something else. */
  public boolean hasNumbers() {
    for (int i = 1; i < estimates.length; i++) {
      if (!Double.isNaN(estimates[i])) {
        return true;
      }
    }
    return false;
  }

  /** Returns the columns of the numbers after the first cell. */
  public int[] numberColumns() {
    int[] found = new int[columns.length];
    int count = 0;
    for (int i = 1; i < columns.length; i++) {
      if (!Double.isNaN(estimates[i])) {
        found[count++] = columns[i];
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns whether it reads as a label followed by numbers alone. */
  boolean isLabelledNumbers() {
    return size() > 1 && numberColumns().length == size() - 1;
  }

  /** Returns the same cells in another row, and some columns further right. */
  Row moved(long row, int shift) {
    int[] shifted = shift == 0 ? columns : IntStream.of(columns).map(at -> at + shift).toArray();
    return new Row(row, shifted, estimates, notations, texts, textEnds);
  }

  /** Gives a builder the cells in some columns. */
  void copyTo(RowBuilder builder, IntPredicate wanted) {
    for (int i = 0; i < columns.length; i++) {
      if (wanted.test(columns[i])) {
        builder.add(columns[i], cell(i).text(), estimates[i], notations[i]);
      }
    }
  }

  private Cell cell(int index) {
    String text = texts.substring(index == 0 ? 0 : textEnds[index - 1], textEnds[index]);
    return new Cell(number, columns[index], text, notations[index].kind, estimates[index]);
  }

  private int indexOf(int column) {
    int withoutGaps = column - columns[0];
    return withoutGaps >= 0 && withoutGaps < columns.length && columns[withoutGaps] == column
        ? withoutGaps
        : Arrays.binarySearch(columns, column);
  }
}
