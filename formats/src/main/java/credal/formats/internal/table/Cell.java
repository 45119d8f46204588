package credal.formats.internal.table;

/**
 * A cell that is not empty.
 *
 * @param column counted from 0
 * @param text its content, with no spaces round it
 * @param kind what the file says it is
 */
record Cell(int column, String text, Kind kind) {
  private static final int LONGEST_QUOTE = 60;

  enum Kind {
    /** As someone typed it. It may still spell a number. */
    TEXT,
    /** A workbook's number, in Java's notation whatever its author's language. */
    NUMBER,
    /** A workbook's date, which is what Excel makes of a typed 1/3. */
    DATE
  }

  Cell {
    text = trim(text);
  }

  boolean isNumeric() {
    return kind == Kind.NUMBER || (kind == Kind.TEXT && Numeral.of(text).isPresent());
  }

  String quoted() {
    return quote(text);
  }

  static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  /** Unlike {@link String#strip}, this also drops no-break and zero-width spaces. */
  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
