package credal.solver.blackbox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Seeded draws of the things that problems are made of. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Random's first draws from neighbouring seeds are nearly equal.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  double uniform() {
    return random.nextDouble();
  }

  double oneOf(double... values) {
    return values[random.nextInt(values.length)];
  }

  <T> T oneOf(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  <T> List<T> shuffled(List<T> values) {
    List<T> copy = new ArrayList<>(values);
    Collections.shuffle(copy, random);
    return copy;
  }

  List<String> event(List<String> states) {
    return List.copyOf(shuffled(states).subList(0, between(1, states.size())));
  }

  /** Shares of small whole numbers, so that zeros, thirds and ties are common. */
  double[] distribution(int size) {
    double[] parts = vector(size, s -> between(0, 4));
    parts[random.nextInt(size)]++;
    return rescaled(parts);
  }

  static double[] rescaled(double[] parts) {
    double total = Arrays.stream(parts).sum();
    return vector(parts.length, s -> parts[s] / total);
  }

  static double[] vector(int size, IntToDoubleFunction entry) {
    return IntStream.range(0, size).mapToDouble(entry).toArray();
  }
}
