package credal.bench.speed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A Markdown table, ready for the docs. */
final class Table {
  private final List<String> headings = new ArrayList<>();
  private final List<List<String>> columns = new ArrayList<>();

  Table(String heading, List<?> labels) {
    headings.add(heading);
    columns.add(labels.stream().map(Object::toString).toList());
  }

  Table column(String heading, double... values) {
    headings.add(heading);
    columns.add(
        Arrays.stream(values)
            .mapToObj(value -> new BigDecimal(value, new MathContext(3)).toPlainString())
            .toList());
    return this;
  }

  void print(String title) {
    System.out.printf("%n%s%n%n", title);
    printRow(headings);
    printRow(Collections.nCopies(headings.size(), "---"));
    for (int row = 0; row < columns.get(0).size(); row++) {
      int at = row;
      printRow(columns.stream().map(column -> column.get(at)).toList());
    }
  }

  private static void printRow(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
