package credal.formats.internal.shape;

import credal.formats.internal.label.NameWithProbability;
import credal.formats.internal.label.ProbabilityLabel;
import java.util.BitSet;
import java.util.List;

/**
 * Takes a long run of names that differ only in their last number, such as "s1" to "s500", for
 * payoffs, if the first of them means nothing else. That spares each of them the later rules.
 */
final class NumberedSeries implements TableShape.Rule {
  private static final int SHORTEST = 30;

  @Override
  public Table apply(Table table) {
    return withRowsMarked(withRowsMarked(table).transposed()).transposed();
  }

  private static Table withRowsMarked(Table table) {
    List<Line> rows = table.rows();
    BitSet numbered = new BitSet();
    for (int start = 0; start < rows.size(); ) {
      String first = rows.get(start).name();
      int stem = stemLength(first);
      int end = start;
      while (end < rows.size() && continues(rows.get(end), first, stem)) {
        end++;
      }
      if (end - start >= SHORTEST && meansNothing(rows.get(start))) {
        for (Line row : rows.subList(start, end)) {
          numbered.set(row.key());
        }
      }
      start = Math.max(end, start + 1);
    }
    return numbered.isEmpty()
        ? table
        : table.withRowHeadings(
            row ->
                numbered.get(row.key())
                    ? row.heading().withRole(Heading.Role.NUMBERED)
                    : row.heading());
  }

  private static boolean continues(Line line, String first, int stem) {
    String name = line.name();
    return line.isOpen()
        && stem < name.length()
        && stemLength(name) == stem
        && name.regionMatches(0, first, 0, stem)
        && !Double.isNaN(line.firstEstimate());
  }

  private static int stemLength(String name) {
    int length = name.length();
    while (length > 0 && Character.isDigit(name.charAt(length - 1))) {
      length--;
    }
    return length;
  }

  private static boolean meansNothing(Line line) {
    String name = line.name();
    return line.probabilities().isEmpty()
        && line.summaries().isEmpty()
        && ProbabilityLabel.of(name).isEmpty()
        && !ProbabilityLabel.isRelated(name)
        && NameWithProbability.of(name).isEmpty();
  }
}
