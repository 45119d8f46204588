package credal.solver.blackbox;

import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Seeds for property tests. To hunt, raise -Dcredal.tries, and move -Dcredal.seed. */
final class Trials {
  private static final int TRIES = Integer.getInteger("credal.tries", 20);
  private static final long SEED = Long.getLong("credal.seed", 0);

  private Trials() {}

  static Stream<Dice> of(Enum<?> kind) {
    return LongStream.range(SEED, SEED + TRIES)
        .mapToObj(seed -> new Dice(seed * 100 + kind.ordinal()));
  }
}
