package credal.formats.internal.sheet;

import com.fasterxml.jackson.core.io.NumberInput;

/** Reads a number such as -12.5, 12,5 or 1e+05 where it lies, correctly rounded. */
final class PlainNumber {
  private static final int LONGEST = 60;

  /** So many digits, and each of these powers, are exact in a double. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final char[] copy = new char[LONGEST];
  private double value;

  /** Returns the last plain number that was read, taking its mark for a decimal one. */
  double value() {
    return value;
  }

  /** Returns how the text is written, which is {@link Notation#TYPED} if it is no plain number. */
  Notation read(char[] text, int start, int end) {
    int first = text[start] == '-' ? start + 1 : start;
    int mark = -1;
    long digits = 0;
    int at = first;
    for (; at < end; at++) {
      char c = text[at];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if ((c == '.' || c == ',') && mark < 0) {
        mark = at;
      } else {
        break;
      }
    }
    if (at == first
        || mark == first
        || mark == at - 1
        || end - start > LONGEST
        || (at < end && !isExponent(text, at, end))) {
      return Notation.TYPED;
    }
    int decimals = mark < 0 ? 0 : at - mark - 1;
    if (at == end && at - first - (mark < 0 ? 0 : 1) <= EXACT_DIGITS) {
      // One division of exact numbers rounds once.
      value = (first > start ? -digits : digits) / POWERS_OF_TEN[decimals];
    } else if (!readLong(text, start, end, mark)) {
      return Notation.TYPED;
    }
    if (mark < 0) {
      return Notation.WHOLE;
    }
    boolean doubtful = decimals == 3 && at == end && mark - first <= 3 && text[first] != '0';
    if (text[mark] == '.') {
      return doubtful ? Notation.DOUBTFUL_POINT : Notation.POINT;
    }
    return doubtful ? Notation.DOUBTFUL_COMMA : Notation.COMMA;
  }

  private boolean readLong(char[] text, int start, int end, int mark) {
    System.arraycopy(text, start, copy, 0, end - start);
    if (mark >= 0) {
      copy[mark - start] = '.';
    }
    // Adding zero drops the sign of -0.
    value = NumberInput.parseDouble(copy, 0, end - start, true) + 0.0;
    return Double.isFinite(value);
  }

  private static boolean isExponent(char[] text, int start, int end) {
    if ((text[start] != 'e' && text[start] != 'E') || start + 1 == end) {
      return false;
    }
    int first = text[start + 1] == '-' || text[start + 1] == '+' ? start + 2 : start + 1;
    for (int at = first; at < end; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return false;
      }
    }
    return first < end && end - first <= 3;
  }
}
