package credal.solver.internal.support;

import java.util.Arrays;

/** Sorts positions by key, without boxing. */
public final class Order {
  private Order() {}

  /** Returns 0, 1, 2 and so on. */
  public static int[] natural(int count) {
    int[] positions = new int[count];
    for (int i = 0; i < count; i++) {
      positions[i] = i;
    }
    return positions;
  }

  /** Returns the positions from the greatest key to the least; equal keys keep their order. */
  public static int[] descending(double[] keys) {
    // A key's leading bits and its position share one long, so a primitive sort does most of it.
    int n = keys.length;
    long positionMask = (Long.highestOneBit(n) << 1) - 1;
    long[] packed = new long[n];
    for (int i = 0; i < n; i++) {
      packed[i] = (rank(keys[i]) & ~positionMask) | i;
    }
    Arrays.sort(packed);
    int[] order = new int[n];
    int start = 0;
    while (start < n) {
      int end = start + 1;
      while (end < n && ((packed[end] ^ packed[start]) & ~positionMask) == 0) {
        end++;
      }
      if (end - start > 1) {
        sortByTrailingBits(packed, start, end, keys, positionMask);
      }
      for (; start < end; start++) {
        order[start] = (int) (packed[start] & positionMask);
      }
    }
    return order;
  }

  private static void sortByTrailingBits(
      long[] packed, int start, int end, double[] keys, long positionMask) {
    for (int i = start; i < end; i++) {
      long position = packed[i] & positionMask;
      packed[i] = (rank(keys[(int) position]) & positionMask) << Integer.SIZE | position;
    }
    Arrays.sort(packed, start, end);
  }

  /** Maps greater keys to lesser longs. */
  private static long rank(double key) {
    long bits = Double.doubleToRawLongBits(0.0 - key);
    return bits ^ (bits >> 63 >>> 1);
  }
}
