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
  private static final int PER_CELL = 240;
  private static final int PER_GAP = 48;
  private static final long MOST_GAPS = 1_000_000;

  /** A cell takes at least 15 bytes of XML. */
  static final int PER_UNPACKED_BYTE = PER_BYTE + PER_CELL / 15;

  private static final String DECLARATION = "sep=";

  private ReadingCost() {}

  /** The table reader fills a sparse table's gaps with empty cells, up to a million of them. */
  static long ofGaps(byte[] body, boolean isWorkbook) {
    long lines = 1;
    for (byte each : body) {
      lines += each == '\n' || each == '\r' ? 1 : 0;
    }
    return PER_GAP * (isWorkbook ? MOST_GAPS : Math.min(MOST_GAPS, lines * body.length / 2));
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
    long cost = (long) PER_BYTE * body.length;
    for (byte each : body) {
      switch (each) {
        case '\n', '\r' -> cost += 2 * PER_CELL;
        case ',', ';', '\t', '|', '{', '[' -> cost += PER_CELL;
        default -> cost += declared ? PER_CELL / 2 : 0;
      }
    }
    return cost;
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
