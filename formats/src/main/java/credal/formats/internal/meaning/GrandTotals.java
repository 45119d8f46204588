package credal.formats.internal.meaning;

import credal.formats.internal.label.Summary;
import credal.formats.internal.shape.Line;
import credal.formats.internal.sheet.Cell;
import java.util.Arrays;
import java.util.List;

/**
 * Leaves out a total of everything before it, probabilities and other working lines included, as a
 * spreadsheet's "sum" button makes one.
 */
final class GrandTotals {
  private GrandTotals() {}

  static void leaveOut(Roles roles) {
    leaveOut(roles, roles.options, roles.states);
    leaveOut(roles, roles.states, roles.options);
  }

  private static void leaveOut(Roles roles, List<Line> lines, List<Line> crossing) {
    if (lines.size() < 3) {
      return;
    }
    Line last = lines.get(lines.size() - 1);
    List<Line> before = lines.subList(0, lines.size() - 1);
    if (last.isOpen()
        && (last.name().isEmpty() || last.summaries().contains(Summary.TOTAL))
        && last.filled().findAny().isPresent()
        && crossing.stream().allMatch(across -> isSum(last.at(across), across, before))) {
      roles.leaveOut(lines, List.of(last), "adds up the rest");
    }
  }

  private static boolean isSum(Cell total, Line across, List<Line> parts) {
    double[] values =
        parts.stream()
            .mapToDouble(across::estimate)
            .filter(value -> !Double.isNaN(value))
            .toArray();
    return total.isEmpty()
        || Math.abs(total.estimate() - Arrays.stream(values).sum())
            <= 1e-9 * Arrays.stream(values).map(Math::abs).sum();
  }
}
