package credal.solver.internal.input;

import credal.solver.Belief;
import credal.solver.InvalidProblemException;
import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CumulativeForm;
import credal.solver.internal.belief.DoubtedDistributions;
import credal.solver.internal.belief.IntervalForm;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A kind of belief, other than assessments. Each factory here is all that there is to its kind: how
 * it is checked, and the base or constraints that it compiles to.
 *
 * @param field its name in a problem
 * @param compile adds it to a compiler
 */
public record BeliefPart(String field, Consumer<BeliefCompiler> compile) {
  private static final double UNLIMITED = Double.MAX_VALUE;

  public static BeliefPart intervals(double @Nullable [] lower, double @Nullable [] upper) {
    return new BeliefPart(
        "intervals",
        compiler -> {
          List<String> states = compiler.check.states;
          EventBounds bounds =
              new EventBounds(
                  "intervals", s -> Phrases.shorten(states.get(s)), SparseGamble::ofEvent);
          bounds.compile(lower, upper, compiler, (l, u) -> new IntervalForm(states.size(), l, u));
        });
  }

  public static BeliefPart cumulative(double @Nullable [] lower, double @Nullable [] upper) {
    return new BeliefPart(
        "cumulative",
        compiler -> {
          List<String> states = compiler.check.states;
          int[] chain = Order.natural(states.size());
          EventBounds bounds =
              new EventBounds(
                  "cumulative",
                  s -> "up to " + Phrases.shorten(states.get(s)),
                  s -> SparseGamble.ofPrefix(chain, s + 1));
          bounds.compile(lower, upper, compiler, (l, u) -> CumulativeForm.of(states.size(), l, u));
        });
  }

  public static BeliefPart possibility(double[] values) {
    return new BeliefPart(
        "possibility",
        compiler -> {
          compiler.check.perStateUpTo("belief.possibility", values, 1);
          int[] chain = Order.descending(Arrays.stream(values).map(level -> -level).toArray());
          Constraint[] byState = new Constraint[chain.length];
          SparseGamble event = SparseGamble.ofPrefix(chain, chain.length);
          for (int rank = chain.length - 1; rank >= 0; rank--) {
            double level = values[chain[rank]];
            if (level < values[chain[event.count() - 1]]) {
              event = SparseGamble.ofPrefix(chain, rank + 1);
            }
            byState[chain[rank]] = possibilityAt(chain[rank], level, event, compiler);
          }
          List<Constraint> constraints = List.of(byState);
          compiler.constrain(constraints, () -> CumulativeForm.ofPossibility(chain, constraints));
        });
  }

  private static Constraint possibilityAt(
      int state, double level, SparseGamble event, BeliefCompiler compiler) {
    Supplier<String> path = () -> "possibility[" + state + "]";
    double bound = compiler.probability(path, false, level);
    Supplier<String> statement =
        () ->
            BeliefCompiler.statement(
                "P(possibility at most " + Phrases.number(level) + ")", false, bound);
    return new Constraint(path, statement, event, null, false, bound);
  }

  public static BeliefPart distributions(List<double[]> distributions) {
    return new BeliefPart(
        "distributions",
        compiler -> compiler.startFrom("distributions", check -> listed(distributions, compiler)));
  }

  private static Base listed(List<double[]> distributions, BeliefCompiler compiler) {
    if (distributions.isEmpty()) {
      throw InvalidProblemException.of("belief.distributions", "none", "at least one");
    }
    double[][] rows = new double[distributions.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] =
          compiler.check.distribution("belief.distributions[" + i + "]", distributions.get(i));
      compiler.noteProbability(Kernels.FASTEST.max(rows[i], rows[i].length));
    }
    if (compiler.loosening.doubt() > 1) {
      compiler.use(new DoubtedDistributions(rows, compiler.loosening.doubt()));
    }
    return Base.listed(rows);
  }

  public static BeliefPart masses(List<Belief.Mass> masses) {
    return base(
        "masses",
        check -> {
          List<int[]> events = new ArrayList<>();
          double[] shares = new double[masses.size()];
          for (int i = 0; i < masses.size(); i++) {
            String where = "belief.masses[" + i + "]";
            double mass = InputChecker.within(where + ".mass", masses.get(i).mass(), 0, UNLIMITED);
            if (mass > 0 || !masses.get(i).event().isEmpty()) {
              shares[events.size()] = mass;
              events.add(check.someStates(where + ".event", masses.get(i).event()));
            }
          }
          return Base.masses(
              check.states.size(),
              events.toArray(int[][]::new),
              check.rescaled(() -> "belief.masses", Arrays.copyOf(shares, events.size())));
        });
  }

  public static BeliefPart contamination(double[] distribution, double epsilon) {
    return base(
        "contamination",
        check -> {
          double[] fixed = check.distribution("belief.contamination.distribution", distribution);
          InputChecker.within("belief.contamination.epsilon", epsilon, 0, 1);
          Arrays.setAll(fixed, s -> (1 - epsilon) * fixed[s]);
          return Base.contaminated(fixed, epsilon);
        });
  }

  public static BeliefPart counts(double[] observed, double strength) {
    return base(
        "counts",
        check -> {
          check.perStateUpTo("belief.counts.observed", observed, UNLIMITED);
          InputChecker.within("belief.counts.strength", strength, 0, UNLIMITED);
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

  private static BeliefPart base(String field, Function<InputChecker, Base> compile) {
    return new BeliefPart(field, compiler -> compiler.startFrom(field, compile));
  }
}
