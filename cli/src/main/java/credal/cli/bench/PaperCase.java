package credal.cli.bench;

import java.util.Locale;

/** The paper's ten cases: how many thirds of the options are maximal, and interval dominant. */
public enum PaperCase {
  A(0, 0),
  B(0, 1),
  C(0, 2),
  D(0, 3),
  E(1, 1),
  F(1, 2),
  G(1, 3),
  H(2, 2),
  I(2, 3),
  J(3, 3);

  private final int maximalThirds;
  private final int dominantThirds;

  PaperCase(int maximalThirds, int dominantThirds) {
    this.maximalThirds = maximalThirds;
    this.dominantThirds = dominantThirds;
  }

  /** Returns this case at the given size. */
  public Shape shape(int states, int assessments, int options) {
    return new Shape(
        states,
        assessments,
        options,
        count(maximalThirds, options),
        count(dominantThirds, options));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static int count(int thirds, int options) {
    // The paper's table rounds down everywhere but here.
    return thirds == 2 && options == 16 ? 11 : Math.max(1, thirds * options / 3);
  }
}
