package credal.formats.internal.shape;

import credal.formats.internal.sheet.Notation;
import java.util.List;
import java.util.function.IntPredicate;

/** Tells what kind of sequence some numbers are. NaN, for what is no number, is passed over. */
final class Numbering {
  private final double[] numbers;
  private final int length;
  private final boolean mostlyNumbers;

  private Numbering(double[] all) {
    int count = 0;
    numbers = new double[all.length];
    for (double value : all) {
      if (!Double.isNaN(value)) {
        numbers[count++] = value;
      }
    }
    length = count;
    mostlyNumbers = count > 0 && count >= 0.9 * all.length;
  }

  /** Takes the names of some lines. */
  static Numbering ofNames(List<Line> lines) {
    double[] names = new double[lines.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = lines.get(i).heading().cell().estimate();
    }
    return new Numbering(names);
  }

  /** Takes a line's bare numbers where others cross it, and so no "95%" below the draws. */
  static Numbering of(Line line, List<Line> crossing) {
    double[] cells = new double[crossing.size()];
    for (int i = 0; i < cells.length; i++) {
      Notation notation = line.notation(crossing.get(i));
      boolean signed = notation == Notation.TYPED || notation == Notation.FORMATTED;
      cells[i] = signed ? Double.NaN : line.estimate(crossing.get(i));
    }
    return new Numbering(cells);
  }

  /** Counts the numbers. */
  int length() {
    return length;
  }

  boolean isMostlyNumbers() {
    return mostlyNumbers;
  }

  boolean isWhole() {
    return all(0, i -> numbers[i] == Math.rint(numbers[i]));
  }

  /** Returns whether they are 0, 1, 2 or 1, 2, 3 and so on. */
  boolean countsUp() {
    return length > 1 && (numbers[0] == 0 || numbers[0] == 1) && all(1, i -> step(i) == 1);
  }

  boolean isRising() {
    return all(1, i -> step(i) > 0);
  }

  boolean isOrdered() {
    return isRising() || all(1, i -> step(i) < 0);
  }

  boolean isEvenlySpaced() {
    return isOrdered() && all(2, i -> Math.abs(step(i) / step(1) - 1) < 1e-9);
  }

  private double step(int to) {
    return numbers[to] - numbers[to - 1];
  }

  private boolean all(int from, IntPredicate test) {
    for (int i = from; i < length; i++) {
      if (!test.test(i)) {
        return false;
      }
    }
    return true;
  }
}
