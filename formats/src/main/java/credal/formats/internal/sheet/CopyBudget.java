package credal.formats.internal.sheet;

/** A few bytes can repeat a cell or a text without end, so the copies count as bytes too. */
final class CopyBudget {
  /** About what a cell would take in the XML of an xlsx file. */
  private static final int BYTES_A_CELL = 30;

  private long room;

  CopyBudget(long bytes) {
    room = bytes;
  }

  void spendCells(long cells) throws WorkbookReader.TooManyCopiesException {
    spend(cells * BYTES_A_CELL);
  }

  void spend(long bytes) throws WorkbookReader.TooManyCopiesException {
    room -= bytes;
    if (room < 0) {
      throw new WorkbookReader.TooManyCopiesException();
    }
  }
}
