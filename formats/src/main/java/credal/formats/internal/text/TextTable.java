package credal.formats.internal.text;

import credal.common.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines up rows of text: the first column to the left, and the others, numbers, to the right. */
public class TextTable {
  /** A longer cell pushes its own row out of line, rather than widening all the others. */
  private static final int WIDEST = 40;

  private final List<List<String>> rows = new ArrayList<>();

  /** Starts with the headings. */
  public TextTable(String... headings) {
    rows.add(printable(headings));
  }

  /** Adds a row with a cell for each heading. */
  public void add(String... cells) {
    rows.add(printable(cells));
  }

  /** Returns a line a row. */
  public List<String> lines() {
    int[] widths = IntStream.range(0, rows.get(0).size()).map(this::widthOf).toArray();
    return rows.stream().map(row -> line(row, widths)).toList();
  }

  private static List<String> printable(String... cells) {
    return Stream.of(cells).map(Wording::printable).toList();
  }

  private int widthOf(int column) {
    return Math.min(WIDEST, rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0));
  }

  private static String line(List<String> row, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String cell = row.get(column);
      String gap = " ".repeat(Math.max(0, widths[column] - width(cell)));
      line.append(column == 0 ? cell + gap : "  " + gap + cell);
    }
    return line.toString();
  }

  private static int width(String text) {
    return text.codePoints().map(TextTable::cells).sum();
  }

  /** In a terminal an accent takes no room of its own, and East Asian letters take double. */
  private static int cells(int letter) {
    if (Character.getType(letter) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(letter)) {
      case HAN, HANGUL, HIRAGANA, KATAKANA -> 2;
      default -> 1;
    };
  }
}
