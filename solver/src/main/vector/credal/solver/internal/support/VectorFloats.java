package credal.solver.internal.support;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.MAX;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The single-precision kernels on the Vector API. Floats that are not negative sort as their bits
 * do, so one integer maximum finds a leader, with its position in the last bits.
 *
 * <p>Keep to one width of vector. With a second in use, as converting from doubles would need, the
 * JIT of Java 17 has allocated the vectors of every kernel, which made them three times slower.
 */
final class VectorFloats extends FloatKernels {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() >= LANES
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_128;
  private static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
  private static final int STEP = SPECIES.length();
  private static final int[] LANE = {0, 1, 2, 3, 4, 5, 6, 7};

  VectorFloats() {
    if (FloatVector.SPECIES_PREFERRED.length() < STEP) {
      throw new UnsupportedOperationException("this processor has no vectors of floats");
    }
  }

  @Override
  public void combine(
      float[] start, float[][] rows, int[] which, float[] factors, int count, float[] out, int n) {
    if (n >= LONG_ROW) {
      super.combine(start, rows, which, factors, count, out, n);
      return;
    }
    int j = 0;
    for (; j <= n - 4 * STEP; j += 4 * STEP) {
      FloatVector first = fromArray(SPECIES, start, j);
      FloatVector second = fromArray(SPECIES, start, j + STEP);
      FloatVector third = fromArray(SPECIES, start, j + 2 * STEP);
      FloatVector fourth = fromArray(SPECIES, start, j + 3 * STEP);
      for (int k = 0; k < count; k++) {
        float[] row = rows[which[k]];
        FloatVector factor = broadcast(SPECIES, factors[k]);
        first = first.add(fromArray(SPECIES, row, j).mul(factor));
        second = second.add(fromArray(SPECIES, row, j + STEP).mul(factor));
        third = third.add(fromArray(SPECIES, row, j + 2 * STEP).mul(factor));
        fourth = fourth.add(fromArray(SPECIES, row, j + 3 * STEP).mul(factor));
      }
      first.intoArray(out, j);
      second.intoArray(out, j + STEP);
      third.intoArray(out, j + 2 * STEP);
      fourth.intoArray(out, j + 3 * STEP);
    }
    for (; j < n; j += STEP) {
      FloatVector sum = fromArray(SPECIES, start, j);
      for (int k = 0; k < count; k++) {
        sum = sum.add(fromArray(SPECIES, rows[which[k]], j).mul(broadcast(SPECIES, factors[k])));
      }
      sum.intoArray(out, j);
    }
  }

  @Override
  public void eliminate(
      float[] pivot, float scale, float[][] rows, float[] factors, int count, int n) {
    FloatVector scales = broadcast(SPECIES, scale);
    int j = 0;
    for (; j <= n - 4 * STEP; j += 4 * STEP) {
      FloatVector first = fromArray(SPECIES, pivot, j).mul(scales);
      FloatVector second = fromArray(SPECIES, pivot, j + STEP).mul(scales);
      FloatVector third = fromArray(SPECIES, pivot, j + 2 * STEP).mul(scales);
      FloatVector fourth = fromArray(SPECIES, pivot, j + 3 * STEP).mul(scales);
      first.intoArray(pivot, j);
      second.intoArray(pivot, j + STEP);
      third.intoArray(pivot, j + 2 * STEP);
      fourth.intoArray(pivot, j + 3 * STEP);
      for (int k = 0; k < count; k++) {
        float[] row = rows[k];
        FloatVector factor = broadcast(SPECIES, factors[k]);
        fromArray(SPECIES, row, j).sub(first.mul(factor)).intoArray(row, j);
        fromArray(SPECIES, row, j + STEP).sub(second.mul(factor)).intoArray(row, j + STEP);
        fromArray(SPECIES, row, j + 2 * STEP).sub(third.mul(factor)).intoArray(row, j + 2 * STEP);
        fromArray(SPECIES, row, j + 3 * STEP).sub(fourth.mul(factor)).intoArray(row, j + 3 * STEP);
      }
    }
    for (; j < n; j += STEP) {
      FloatVector part = fromArray(SPECIES, pivot, j).mul(scales);
      part.intoArray(pivot, j);
      for (int k = 0; k < count; k++) {
        float[] row = rows[k];
        fromArray(SPECIES, row, j).sub(part.mul(broadcast(SPECIES, factors[k]))).intoArray(row, j);
      }
    }
  }

  @Override
  public int leadingDifference(float[] a, float[] b, int n) {

    int positions = positionBits(n);
    IntVector lanes = IntVector.fromArray(INTS, LANE, 0);
    IntVector best = IntVector.broadcast(INTS, NONE);
    for (int j = 0; j < n; j += STEP) {
      IntVector bits = fromArray(SPECIES, a, j).sub(fromArray(SPECIES, b, j)).reinterpretAsInts();
      best = best.max(bits.and(~positions).or(lanes));
      lanes = lanes.add(STEP);
    }
    return position(best.reduceLanes(MAX), positions);
  }

  @Override
  public int leadingRatio(float[] a, float[] b, float noise, int n) {
    int positions = positionBits(n);
    IntVector lanes = IntVector.fromArray(INTS, LANE, 0);
    IntVector best = IntVector.broadcast(INTS, NONE);
    for (int j = 0; j < n; j += STEP) {
      FloatVector above = broadcast(SPECIES, -noise).sub(fromArray(SPECIES, a, j));
      FloatVector below = broadcast(SPECIES, noise).add(fromArray(SPECIES, b, j).abs());
      IntVector bits = above.div(below).reinterpretAsInts();
      best = best.max(bits.and(~positions).or(lanes));
      lanes = lanes.add(STEP);
    }
    return position(best.reduceLanes(MAX), positions);
  }

  @Override
  public int lower(float[] a, float[] b, float shift, int n) {
    int positions = positionBits(n);
    IntVector lanes = IntVector.fromArray(INTS, LANE, 0);
    IntVector best = IntVector.broadcast(INTS, NONE);
    for (int j = 0; j < n; j += STEP) {
      FloatVector next = fromArray(SPECIES, b, j).sub(broadcast(SPECIES, shift));
      IntVector bits = fromArray(SPECIES, a, j).reinterpretAsInts().min(next.reinterpretAsInts());
      bits.reinterpretAsFloats().intoArray(a, j);
      best = best.max(bits.and(~positions).or(lanes));
      lanes = lanes.add(STEP);
    }
    return position(best.reduceLanes(MAX), positions);
  }
}
