package credal.solver.internal.sensitivity;

import credal.solver.Sensitivity;
import credal.solver.internal.support.SignificantDigits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Keeps the tipping points that are nearest by odds, with one on each side of a probability. */
final class NearestTips {
  private static final int MOST = 10;
  private static final int DIGITS = 6;

  /** Lines whose slopes differ by less than this share of the payoffs are parallel. */
  private static final double PARALLEL = 1e-12;

  private final List<Tip> tips = new ArrayList<>();

  /** Names are spelt out only for the tips that are kept. */
  private record Tip(double distance, Supplier<Sensitivity.TippingPoint> point) {}

  /**
   * How far some rivals are behind the best, as one probability moves.
   *
   * @param gaps at the stated value
   * @param slopes how fast each gains as the probability rises
   * @param size about how large the payoffs behind the slopes are
   */
  void add(double stated, double[] gaps, double[] slopes, double size, Namer namer) {
    for (int side : new int[] {-1, 1}) {
      int first = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < gaps.length; i++) {
        if (side * slopes[i] > PARALLEL * size && gaps[i] / (side * slopes[i]) < least) {
          first = i;
          least = gaps[i] / (side * slopes[i]);
        }
      }
      double at = stated + side * least;
      if (at > PARALLEL * stated && 1 - at > PARALLEL * (1 - stated)) {
        int rival = first;
        keep(
            new Tip(
                Math.abs(Math.log(at / stated * (1 - stated) / (1 - at))),
                () -> namer.point(SignificantDigits.toDigits(stated, 12), rounded(at), rival)));
      }
    }
  }

  private void keep(Tip tip) {
    int place = tips.size();
    while (place > 0 && tips.get(place - 1).distance > tip.distance) {
      place--;
    }
    tips.add(place, tip);
    if (tips.size() > MOST) {
      tips.remove(MOST);
    }
  }

  /** A probability near 1 keeps its digits after the leading nines. */
  private static double rounded(double probability) {
    return SignificantDigits.toDigits(probability, DIGITS + (int) -Math.log10(1 - probability));
  }

  List<Sensitivity.TippingPoint> nearestFirst() {
    return tips.stream().map(tip -> tip.point.get()).toList();
  }

  /** Names the probability that moves, and the rival at a position. */
  @FunctionalInterface
  interface Namer {
    Sensitivity.TippingPoint point(double stated, double at, int rival);
  }
}
