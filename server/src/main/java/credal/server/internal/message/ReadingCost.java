package credal.server.internal.message;

/**
 * Bounds the memory that reading a body takes, from its punctuation alone. Size is a poor guide:
 * two bytes of a table can become several objects, and twenty of JSON one double.
 */
final class ReadingCost {
  /** The text, and the copies that decoding and splitting it make. */
  private static final int PER_BYTE = 7;

  private static final int PER_JSON_CONTAINER = 160;
  private static final int PER_JSON_QUOTE = 60;
  private static final int PER_JSON_ITEM = 28;

  /** The lines, their join and the rows' own texts, where each character takes one byte. */
  private static final int PER_ASCII_BYTE = 3;

  /** Its place in a row's arrays, and its number in the problem. */
  private static final int PER_CELL = 32;

  /** A row or a column: its heading, and the copies of it that the rules make. */
  private static final int PER_LINE = 640;

  /** With one payoff a line, each cell becomes an object. */
  private static final int PER_PIVOTED_LINE = 500;

  private static final int MOST_PIVOTED_CELLS = 8;

  /** A cell takes at least 15 bytes of XML, and a row of one cell 26. */
  static final int PER_UNPACKED_BYTE = PER_BYTE + PER_LINE / 26;

  private static final String DECLARATION = "sep=";

  private ReadingCost() {}

  /** A byte may become a character, its copy in a string, and three bytes of UTF-8 twice. */
  static long ofRecoding(byte[] body) {
    return 10L * body.length;
  }

  /** Spares a small body the count. */
  static long ofJsonAtWorst(byte[] body) {
    return (long) (PER_BYTE + PER_JSON_CONTAINER) * body.length;
  }

  static long ofJson(byte[] body) {
    long cost = (long) PER_BYTE * body.length;
    for (byte each : body) {
      switch (each) {
        case '{', '[' -> cost += PER_JSON_CONTAINER;
        case '"' -> cost += PER_JSON_QUOTE;
        case ',' -> cost += PER_JSON_ITEM;
        default -> {}
      }
    }
    return cost;
  }

  /** A {@code sep=} line may name any separator, and then every second byte could be one. */
  static long ofTextTable(byte[] body) {
    boolean declared = declaresSeparator(body);
    boolean ascii = true;
    long cost = 0;
    long cells = 1;
    long widest = 1;
    for (int i = 0; i < body.length; i++) {
      byte each = body[i];
      ascii &= each > 0;
      if (each == '\n' || (each == '\r' && (i + 1 == body.length || body[i + 1] != '\n'))) {
        cost += PER_LINE + cells * PER_CELL + (cells <= MOST_PIVOTED_CELLS ? PER_PIVOTED_LINE : 0);
        widest = Math.max(widest, cells);
        cells = 1;
      } else if (isSeparator(each) || (declared && i % 2 == 0)) {
        cells++;
      }
    }
    long text = (long) (ascii ? PER_ASCII_BYTE : PER_BYTE) * body.length;
    return text + cost + cells * PER_CELL + Math.max(widest, cells) * PER_LINE;
  }

  private static boolean isSeparator(byte each) {
    return each == ',' || each == ';' || each == '\t' || each == '|' || each == ' ';
  }

  /** Passes over all but letters and the sign, so that it holds for UTF-16 too. */
  private static boolean declaresSeparator(byte[] body) {
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < body.length && start.length() < DECLARATION.length(); i++) {
      if (body[i] > '"') {
        start.append((char) body[i]);
      }
    }
    return start.toString().equalsIgnoreCase(DECLARATION);
  }
}
