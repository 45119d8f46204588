package credal.formats.internal.sheet;

import credal.formats.table.DecimalSeparator;
import org.jspecify.annotations.Nullable;

/** How a cell is written, as far as can be told without a close look. */
public enum Notation {
  EMPTY(Cell.Kind.TEXT),
  /** Digits with no decimal mark. */
  WHOLE(Cell.Kind.TEXT),
  /** As 0.5, whose point can only be decimal. */
  POINT(Cell.Kind.TEXT),
  COMMA(Cell.Kind.TEXT),
  /** As 1.234, whose point may group thousands. */
  DOUBTFUL_POINT(Cell.Kind.TEXT),
  DOUBTFUL_COMMA(Cell.Kind.TEXT),
  /** Any other text, which may still spell a number. */
  TYPED(Cell.Kind.TEXT),
  /** A workbook's bare number. */
  STORED(Cell.Kind.NUMBER),
  /** A workbook's number that is shown with a percent sign or a currency. */
  FORMATTED(Cell.Kind.NUMBER),
  DATE(Cell.Kind.DATE);

  final Cell.Kind kind;

  Notation(Cell.Kind kind) {
    this.kind = kind;
  }

  static Notation of(Cell cell) {
    return switch (cell.kind()) {
      case TEXT -> cell.isEmpty() ? EMPTY : TYPED;
      case DATE -> DATE;
      case NUMBER -> isBare(cell.text()) ? STORED : FORMATTED;
    };
  }

  /** Returns whether a cell's estimate is its value, in a table with this decimal mark. */
  public boolean isPlain(@Nullable DecimalSeparator mark) {
    return this == WHOLE
        || this == STORED
        || (mark == DecimalSeparator.POINT && (this == POINT || this == DOUBTFUL_POINT))
        || (mark == DecimalSeparator.COMMA && (this == COMMA || this == DOUBTFUL_COMMA));
  }

  /** Returns whether such a cell could show which decimal mark the table uses. */
  public boolean mayShowMark() {
    return this == POINT || this == COMMA || this == TYPED;
  }

  /** A sign or a currency follows the digits. */
  private static boolean isBare(String number) {
    return Character.isDigit(number.charAt(number.length() - 1));
  }
}
