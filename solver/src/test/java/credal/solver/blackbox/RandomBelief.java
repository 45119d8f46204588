package credal.solver.blackbox;

import static credal.solver.blackbox.Dice.vector;

import credal.solver.Belief;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Draws beliefs around a hidden distribution, which often lies on their very edge. */
final class RandomBelief {
  enum Kind {
    VACUOUS(draw -> {}),
    GAMBLES(draw -> draw.repeat(() -> draw.gamble(1, null))),
    EVENTS(draw -> draw.repeat(() -> draw.event(null))),
    CONDITIONAL(RandomBelief::conditional),
    ONE_VERTEX(RandomBelief::throughOneVertex),
    IMPLIED_EQUALITY(RandomBelief::impliedEquality),
    MIXED_UNITS(
        draw ->
            draw.repeat(() -> draw.gamble(draw.dice.oneOf(1e-300, 1e-9, 1, 1e12, 1e300), null))),
    RARE_STATES(RandomBelief::rareStates),
    INTERVALS(RandomBelief::intervals),
    CUMULATIVE(RandomBelief::cumulative),
    POSSIBILITY(RandomBelief::possibility),
    DISTRIBUTIONS(RandomBelief::distributions),
    MASSES(RandomBelief::masses),
    CONTAMINATION(RandomBelief::contamination),
    COUNTS(RandomBelief::counts),
    COMBINED(RandomBelief::combined),
    CLASHING(RandomBelief::clashing);

    private final Consumer<RandomBelief> recipe;

    Kind(Consumer<RandomBelief> recipe) {
      this.recipe = recipe;
    }

    Spec.Parts draw(Dice dice, List<String> states) {
      RandomBelief draw = new RandomBelief(dice, states);
      recipe.accept(draw);
      return draw.parts;
    }
  }

  private final Dice dice;
  private final List<String> states;
  private final int size;
  private final Spec.Parts parts = new Spec.Parts();
  private double[] hidden;
  private double[] slacks = {0, 0.05, 0.1, 0.25, 0.5};

  private RandomBelief(Dice dice, List<String> states) {
    this.dice = dice;
    this.states = states;
    size = states.size();
    hidden = dice.distribution(size);
  }

  private void repeat(Runnable step) {
    IntStream.range(0, dice.between(1, 5)).forEach(i -> step.run());
  }

  private void gamble(double unit, List<String> given) {
    boolean whole = dice.oneIn(2);
    double[] gamble = vector(size, s -> unit * (whole ? dice.between(-3, 3) : dice.uniform()));
    assess(gamble, null, expectation(s -> gamble[s], given), unit, given);
  }

  private void event(List<String> given) {
    List<String> event = dice.event(states);
    assess(null, event, expectation(s -> event.contains(states.get(s)) ? 1 : 0, given), 1, given);
  }

  private void assess(
      double[] gamble, List<String> event, double mean, double unit, List<String> given) {
    double lower = mean - unit * dice.oneOf(slacks);
    double upper = mean + unit * dice.oneOf(slacks);
    int sides = dice.between(0, 2);
    parts.assessments.add(
        new Spec.Bet(
            gamble,
            event,
            sides == 0 ? null : Double.valueOf(event == null ? lower : clip(lower)),
            sides == 1 ? null : Double.valueOf(event == null ? upper : clip(upper)),
            given));
  }

  private void conditional() {
    repeat(() -> gamble(1, dice.event(states)));
    event(dice.event(states));
  }

  private void throughOneVertex() {
    slacks = new double[] {0, 0, 0, dice.oneOf(0, 1e-13, 1e-10, 1e-7)};
    repeat(() -> gamble(1, null));
    repeat(() -> event(null));
    parts.assessments.add(dice.oneOf(parts.assessments));
  }

  /** Three gambles that add up to nothing, each held to its hidden expectation or more. */
  private void impliedEquality() {
    double[] first = vector(size, s -> dice.between(-3, 3));
    double[] second = vector(size, s -> dice.between(-3, 3));
    for (double[] gamble : List.of(first, second, vector(size, s -> -first[s] - second[s]))) {
      parts.assessments.add(
          new Spec.Bet(gamble, null, expectation(s -> gamble[s], null), null, null));
    }
    gamble(1, null);
  }

  private void rareStates() {
    double[] parts = vector(size, s -> dice.oneOf(1, 2, 1e-4, 1e-7, 1e-10, 1e-12, 1e-17, 0));
    parts[dice.between(0, size - 1)] = 1;
    hidden = Dice.rescaled(parts);
    this.parts.intervals =
        new Spec.Band(
            vector(size, s -> hidden[s] * dice.oneOf(0, 0.5, 1)),
            vector(size, s -> clip(hidden[s] * dice.oneOf(1, 2, 10))));
    if (dice.oneIn(2)) {
      gamble(1, null);
    }
  }

  private void intervals() {
    parts.intervals = band(vector(size, s -> hidden[s]));
  }

  private void cumulative() {
    parts.cumulative = band(vector(size, s -> s == size - 1 ? 1 : probability(t -> t <= s)));
  }

  private Spec.Band band(double[] centre) {
    int sides = dice.between(0, 4);
    return new Spec.Band(
        sides == 0 ? null : vector(size, s -> clip(centre[s] - dice.oneOf(slacks))),
        sides == 1 ? null : vector(size, s -> clip(centre[s] + dice.oneOf(slacks))));
  }

  private void possibility() {
    double[] rank = vector(size, s -> dice.between(0, size));
    double slack = dice.oneOf(slacks);
    double top = Arrays.stream(rank).max().orElseThrow();
    parts.possibility =
        vector(size, s -> rank[s] == top ? 1 : clip(probability(t -> rank[t] <= rank[s]) + slack));
  }

  private void distributions() {
    parts.distributions = new ArrayList<>(List.of(hidden));
    repeat(() -> parts.distributions.add(dice.oneIn(5) ? hidden : dice.distribution(size)));
  }

  private void masses() {
    parts.masses = new ArrayList<>();
    hidden = new double[size];
    for (double mass : dice.distribution(dice.between(1, 4))) {
      List<String> event = dice.event(states);
      parts.masses.add(new Belief.Mass(event, mass));
      hidden[states.indexOf(event.get(0))] += mass;
    }
  }

  private void contamination() {
    parts.contamination = new Spec.Contamination(hidden, dice.oneOf(0, 1e-9, 0.1, 0.25, 0.5, 1));
  }

  private void counts() {
    double scale = dice.oneOf(1, 1, 1, 1e9);
    double[] observed = vector(size, s -> scale * dice.between(0, 4));
    double strength = dice.oneOf(0.5, 1, 2, 10);
    parts.counts = new Spec.Counts(observed, strength);
    hidden = Dice.rescaled(vector(size, s -> observed[s] + strength / size));
  }

  private void combined() {
    dice.oneOf(
            List.of(Kind.VACUOUS, Kind.DISTRIBUTIONS, Kind.MASSES, Kind.CONTAMINATION, Kind.COUNTS))
        .recipe
        .accept(this);
    List<Kind> cuts =
        List.of(Kind.GAMBLES, Kind.CONDITIONAL, Kind.INTERVALS, Kind.CUMULATIVE, Kind.POSSIBILITY);
    dice.shuffled(cuts).subList(0, dice.between(1, 2)).forEach(cut -> cut.recipe.accept(this));
  }

  /** Adds assessments around another distribution, far away or very near: often a sure loss. */
  private void clashing() {
    combined();
    double[] other = dice.distribution(size);
    double step = dice.oneOf(1, 1, 1e-6, 1e-11);
    hidden = vector(size, s -> (1 - step) * hidden[s] + step * other[s]);
    slacks = new double[] {0};
    repeat(() -> event(null));
  }

  private double probability(IntPredicate event) {
    return clip(expectation(s -> event.test(s) ? 1 : 0, null));
  }

  private double expectation(IntToDoubleFunction gamble, List<String> given) {
    double[] mass =
        vector(size, s -> given == null || given.contains(states.get(s)) ? hidden[s] : 0);
    double total = Arrays.stream(mass).sum();
    double sum = Arrays.stream(vector(size, s -> mass[s] * gamble.applyAsDouble(s))).sum();
    return total == 0 ? gamble.applyAsDouble(0) : sum / total;
  }

  private static double clip(double probability) {
    return Math.max(0, Math.min(1, probability));
  }
}
