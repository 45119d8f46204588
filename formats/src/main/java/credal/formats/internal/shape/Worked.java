package credal.formats.internal.shape;

import credal.formats.internal.number.Numeral;
import credal.formats.internal.sheet.Cell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Tests whether numbers are worked out from others, to the digits that they show. */
public final class Worked {
  private Worked() {}

  /**
   * Returns half a unit of the last digit shown, or a whole one of decimals, which may be cut off.
   */
  public static double rounding(Cell cell) {
    if (!Double.isFinite(cell.estimate())) {
      return 0;
    }
    double scale = Numeral.of(cell.text()).map(Numeral::scale).orElse(1.0);
    int decimals =
        new BigDecimal(cell.estimate() / scale, new MathContext(14)).stripTrailingZeros().scale();
    return scale * (decimals > 0 ? Math.pow(10, -decimals) : 0.5);
  }

  /** Returns whether a cell shows a value. Rounding may not hide more than a small share of it. */
  public static boolean shows(Line line, Line crossing, double value) {
    double miss = Math.abs(line.estimate(crossing) - value);
    double size = Math.abs(value);
    return miss <= 1e-9 * size
        || (miss <= 0.05 * size && miss <= rounding(line.at(crossing)) * (1 + 1e-9));
  }

  /** Returns whether one line is another times some factors, where the factors matter. */
  public static boolean isProduct(
      Line product, Line payoffs, List<Line> crossing, double[] factors) {
    int telling = 0;
    for (int i = 0; i < factors.length; i++) {
      Line across = crossing.get(i);
      double payoff = payoffs.estimate(across);
      if (!shows(product, across, payoff * factors[i])) {
        return false;
      }
      telling += payoff != 0 && factors[i] != 1 ? 1 : 0;
    }
    return telling > 0;
  }

  /** Returns a line's numbers, scaled to add up to 1. */
  public static double[] shares(Line line, List<Line> crossing) {
    double total = crossing.stream().mapToDouble(line::estimate).sum();
    return crossing.stream().mapToDouble(across -> line.estimate(across) / total).toArray();
  }

  /** Returns a line's numbers as fractions of 1, whether they are written so or as percentages. */
  public static double[] fractions(Line line, List<Line> crossing) {
    double whole = crossing.stream().anyMatch(across -> line.estimate(across) > 1) ? 100 : 1;
    return crossing.stream().mapToDouble(across -> line.estimate(across) / whole).toArray();
  }
}
