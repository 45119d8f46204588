package credal.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import credal.schemas.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random mixtures of every kind of belief, with states enough for the solver to keep their
 * structure. Each holds one single-peaked distribution. To hunt, raise -Dcredal.tries.
 */
class LargeBeliefsTest {
  private static final int STATES = 130;

  private final Map<String, Object> belief = new HashMap<>();
  private final List<Map<String, Object>> assessments = new ArrayList<>();
  private Random random;
  private int peak;
  private double[] hidden;

  static LongStream seeds() {
    long first = Long.getLong("credal.seed", 0);
    return LongStream.range(first, first + Integer.getInteger("credal.tries", 30));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void evidenceIsVerified(long seed) {
    random = new Random(seed * 7919);
    peak = random.nextInt(40, 90);
    double[] bell = byState(s -> Math.exp(-Math.pow((s - peak) / 20.0, 2)) + 1e-3);
    hidden = byState(s -> bell[s] / Arrays.stream(bell).sum());
    drawBase();
    List<Runnable> cuts =
        List.of(
            this::intervals,
            this::cumulative,
            this::possibility,
            this::singlePeak,
            this::moments,
            this::events);
    random
        .ints(0, cuts.size())
        .distinct()
        .limit(random.nextInt(1, 4))
        .forEach(i -> cuts.get(i).run());
    belief.put("assessments", assessments);
    Map<String, Object> problem = new HashMap<>();
    problem.put("states", names(s -> true));
    problem.put("options", IntStream.range(0, 6).mapToObj(this::option).toList());
    problem.put("belief", belief);
    problem.put("criteria", List.of("MAXIMALITY", "E_ADMISSIBILITY", "HURWICZ"));
    int from = random.nextInt(STATES);
    problem.put("given", random.nextBoolean() ? null : names(s -> s >= from && s < from + 60));

    Solved solved = Solved.of(new ObjectMapper().valueToTree(problem).toString());

    assertThat(solved.result().getStatus()).as(solved.result().getError()).isEqualTo(Status.OK);
    assertThat(solved.fault()).isEmpty();
    assertThat(solved.result().getStats().getExactFallbacks()).isZero();
  }

  private Map<String, Object> option(int index) {
    double order = peak + 4 * index - 12;
    double noise = random.nextBoolean() ? 0 : 100;
    return Map.of(
        "name",
        "o" + index,
        "utilities",
        byState(s -> 7 * Math.min(order, s) - 4 * order + noise * random.nextGaussian()));
  }

  private void drawBase() {
    switch (random.nextInt(6)) {
      case 0 -> belief.put("contamination", Map.of("distribution", hidden, "epsilon", 0.2));
      case 1 ->
          belief.put(
              "distributions",
              List.of(hidden, byState(s -> 1.0 / STATES), byState(s -> hidden[STATES - 1 - s])));
      case 2 ->
          belief.put(
              "masses",
              IntStream.range(0, STATES)
                  .mapToObj(
                      t -> Map.of("event", names(s -> Math.abs(s - t) < 3), "mass", hidden[t]))
                  .toList());
      default -> belief.clear();
    }
  }

  private void intervals() {
    double share = random.nextInt(3) / 4.0;
    belief.put(
        "intervals",
        Map.of("lower", byState(s -> share * hidden[s]), "upper", byState(s -> 1.5 * hidden[s])));
  }

  private void cumulative() {
    double width = random.nextBoolean() ? 0.002 : 0.05;
    belief.put(
        "cumulative",
        Map.of(
            "lower",
            byState(t -> Math.max(0, probability(s -> s <= t) - width)),
            "upper",
            byState(t -> Math.min(1, probability(s -> s <= t) + width))));
  }

  private void possibility() {
    belief.put(
        "possibility", byState(t -> Math.min(1, 1.2 * probability(s -> hidden[s] <= hidden[t]))));
  }

  private void singlePeak() {
    for (int t = 1; t < STATES; t++) {
      double[] step = new double[STATES];
      step[t] = 1;
      step[t - 1] = -1;
      assessments.add(Map.of("gamble", step, t <= peak ? "lower" : "upper", 0));
    }
  }

  private void moments() {
    double room = random.nextBoolean() ? 0 : 0.02;
    for (int power = random.nextInt(1, 5); power > 0; power--) {
      int k = power;
      double mean = Arrays.stream(byState(s -> hidden[s] * Math.pow(s, k))).sum();
      assessments.add(
          Map.of(
              "gamble",
              byState(s -> Math.pow(s, k)),
              "lower",
              mean * (1 - room),
              "upper",
              mean * (1 + room)));
    }
  }

  private void events() {
    for (int i = random.nextInt(3, 12); i > 0; i--) {
      int from = random.nextInt(STATES - 20);
      IntPredicate event = s -> s >= from && s < from + 10;
      IntPredicate given = i % 3 == 0 ? s -> s >= from && s < from + 20 : s -> true;
      double p = probability(event) / probability(given);
      Map<String, Object> made =
          new HashMap<>(Map.of("event", names(event), "lower", 0.8 * p, "upper", p));
      made.put("given", i % 3 == 0 ? names(given) : null);
      assessments.add(made);
    }
  }

  private double probability(IntPredicate event) {
    return IntStream.range(0, STATES).filter(event).mapToDouble(s -> hidden[s]).sum();
  }

  private static double[] byState(IntToDoubleFunction value) {
    return IntStream.range(0, STATES).mapToDouble(value).toArray();
  }

  private static List<String> names(IntPredicate event) {
    return IntStream.range(0, STATES).filter(event).mapToObj(s -> "s" + s).toList();
  }
}
