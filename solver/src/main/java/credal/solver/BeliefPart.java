package credal.solver;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CumulativeForm;
import credal.solver.internal.belief.IntervalForm;
import credal.solver.internal.math.Accurate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A kind of belief, other than assessments. Each factory here is all that there is to its kind: how
 * it is checked, and the base or constraints that it compiles to.
 *
 * @param field its name in a problem
 * @param compile adds it to a compiler
 */
record BeliefPart(String field, Consumer<BeliefCompiler> compile) {
  private static final double UNLIMITED = Double.MAX_VALUE;

  static BeliefPart intervals(double @Nullable [] lower, double @Nullable [] upper) {
    return new BeliefPart(
        "intervals",
        compiler -> {
          List<String> states = compiler.check.states;
          ProbabilityBounds bounds =
              new ProbabilityBounds(
                  "intervals", s -> Names.shorten(states.get(s)), (gamble, s) -> gamble[s] = 1);
          bounds.compile(lower, upper, compiler, (l, u) -> new IntervalForm(states.size(), l, u));
        });
  }

  static BeliefPart cumulative(double @Nullable [] lower, double @Nullable [] upper) {
    return new BeliefPart(
        "cumulative",
        compiler -> {
          List<String> states = compiler.check.states;
          ProbabilityBounds bounds =
              new ProbabilityBounds(
                  "cumulative",
                  s -> "up to " + Names.shorten(states.get(s)),
                  (gamble, s) -> Arrays.fill(gamble, 0, s + 1, 1));
          bounds.compile(lower, upper, compiler, (l, u) -> CumulativeForm.of(states.size(), l, u));
        });
  }

  static BeliefPart possibility(double[] values) {
    return new BeliefPart(
        "possibility",
        compiler -> {
          compiler.check.perStateUpTo("belief.possibility", values, 1);
          List<Constraint> constraints = new ArrayList<>();
          for (int s = 0; s < values.length; s++) {
            constraints.add(possibilityAt(values, s));
          }
          compiler.constrain(constraints, () -> CumulativeForm.ofPossibility(constraints));
        });
  }

  private static Constraint possibilityAt(double[] values, int state) {
    double level = values[state];
    return new Constraint(
        () -> "possibility[" + state + "]",
        () -> "P(possibility at most " + Names.number(level) + ") <= " + Names.number(level),
        gamble -> Arrays.setAll(gamble, s -> values[s] <= level ? 1 : 0),
        null,
        false,
        level);
  }

  static BeliefPart distributions(List<double[]> distributions) {
    return base(
        "distributions",
        check -> {
          if (distributions.isEmpty()) {
            throw InvalidProblemException.of("belief.distributions", "none", "at least one");
          }
          double[][] rows = new double[distributions.size()][];
          Arrays.setAll(
              rows,
              i -> check.distribution("belief.distributions[" + i + "]", distributions.get(i)));
          return Base.listed(rows);
        });
  }

  static BeliefPart masses(List<Belief.Mass> masses) {
    return base(
        "masses",
        check -> {
          List<int[]> events = new ArrayList<>();
          double[] shares = new double[masses.size()];
          for (int i = 0; i < masses.size(); i++) {
            String where = "belief.masses[" + i + "]";
            double mass = Checker.within(where + ".mass", masses.get(i).mass(), 0, UNLIMITED);
            if (mass > 0 || !masses.get(i).event().isEmpty()) {
              shares[events.size()] = mass;
              events.add(check.someStates(where + ".event", masses.get(i).event()));
            }
          }
          return Base.masses(
              check.states.size(),
              events.toArray(int[][]::new),
              check.rescaled("belief.masses", Arrays.copyOf(shares, events.size())));
        });
  }

  static BeliefPart contamination(double[] distribution, double epsilon) {
    return base(
        "contamination",
        check -> {
          double[] fixed = check.distribution("belief.contamination.distribution", distribution);
          Checker.within("belief.contamination.epsilon", epsilon, 0, 1);
          Arrays.setAll(fixed, s -> (1 - epsilon) * fixed[s]);
          return Base.contaminated(fixed, epsilon);
        });
  }

  static BeliefPart counts(double[] observed, double strength) {
    return base(
        "counts",
        check -> {
          check.perStateUpTo("belief.counts.observed", observed, UNLIMITED);
          Checker.within("belief.counts.strength", strength, 0, UNLIMITED);
          double largest = Math.max(strength, Arrays.stream(observed).max().orElse(0));
          if (largest == 0) {
            throw InvalidProblemException.of(
                "belief.counts.strength", "0, with nothing observed", "a positive number");
          }
          // A power of two keeps the total from overflowing, and changes no digit.
          int exponent = -Math.getExponent(largest);
          double[] fixed = Arrays.stream(observed).map(n -> Math.scalb(n, exponent)).toArray();
          double total = Accurate.sum(fixed) + Math.scalb(strength, exponent);
          Arrays.setAll(fixed, s -> fixed[s] / total);
          return Base.contaminated(fixed, Math.scalb(strength, exponent) / total);
        });
  }

  private static BeliefPart base(String field, Function<Checker, Base> compile) {
    return new BeliefPart(field, compiler -> compiler.startFrom(field, compile));
  }
}
