package credal.solver.blackbox;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Solver;
import credal.solver.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;

/** Holds the solver's results to the oracle's. */
final class Referee {
  static final Solver SOLVER =
      Solver.builder().threads(1).timeLimit(Duration.ofSeconds(30)).build();

  private Referee() {}

  /** Every way to ask the problem: what is asked together changes which work is shared. */
  static List<Spec> variants(Spec spec) {
    List<Spec> variants = new ArrayList<>();
    for (Algorithm algorithm : Algorithm.values()) {
      Spec whole = spec.with(copy -> copy.algorithm = algorithm);
      variants.add(whole);
      variants.add(whole.with(copy -> copy.explain = true));
      variants.add(alone(whole, Criterion.MAXIMALITY));
      variants.add(alone(whole, Criterion.MAXIMALITY).with(copy -> copy.intervalPrefilter = true));
    }
    variants.add(spec.with(copy -> copy.intervalPrefilter = true));
    for (Criterion criterion : spec.criteria) {
      variants.add(alone(spec, criterion));
      variants.add(alone(spec, criterion).with(copy -> copy.algorithm = Algorithm.WITNESS));
      variants.add(alone(spec, criterion).with(copy -> copy.algorithm = Algorithm.SORTED));
    }
    return variants;
  }

  static Optional<String> fault(Spec spec, Oracle oracle) {
    return fault(spec, oracle, SOLVER::solve);
  }

  static Optional<String> fault(Spec spec, Oracle oracle, Function<Problem, Result> solver) {
    Problem problem = spec.toProblem();
    Result result = solver.apply(problem);
    if (result.status() != oracle.status) {
      return Optional.of(
          "status " + result.status() + " " + result.error() + ", not " + oracle.status);
    }
    if (result.status() != Status.OK) {
      return result.error().isPresent() ? Optional.empty() : Optional.of("no error message");
    }
    for (Criterion criterion : spec.criteria) {
      List<String> chosen = result.choice(criterion);
      boolean ordered = problem.options().stream().filter(chosen::contains).toList().equals(chosen);
      if (!ordered
          || !chosen.containsAll(oracle.choice(criterion, Oracle.Reading.STRICT))
          || !oracle.choice(criterion, Oracle.Reading.LENIENT).containsAll(chosen)) {
        return Optional.of(
            criterion + " " + chosen + ", not " + oracle.choice(criterion, Oracle.Reading.EXACT));
      }
    }
    return boundsFault(spec, oracle, result).or(() -> warningFault(spec, oracle, result));
  }

  /** How far a bound on these numbers may be from the truth. */
  static double accuracy(double[] numbers) {
    DoubleSummaryStatistics range = Arrays.stream(numbers).summaryStatistics();
    return 1e-7 * range.getMax()
        - 1e-7 * range.getMin()
        + 1e-13 * Math.max(range.getMax(), -range.getMin());
  }

  private static Optional<String> boundsFault(Spec spec, Oracle oracle, Result result) {
    for (int f = 0; spec.bounds && f < spec.options.size(); f++) {
      Result.Bounds found = result.bounds().get(f);
      double room = accuracy(spec.options.get(f).utilities());
      if (!near(found.lower(), oracle.lowerBound(f), room)
          || !near(found.upper(), oracle.upperBound(f), room)
          || found.lower() > found.upper()) {
        return Optional.of(
            "bounds %s, not %s to %s"
                .formatted(
                    found,
                    Exact.toDouble(oracle.lowerBound(f)),
                    Exact.toDouble(oracle.upperBound(f))));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> warningFault(Spec spec, Oracle oracle, Result result) {
    double least = spec.given == null ? 1 : oracle.lowerProbabilityOfGiven();
    // Evidence at the ends of the range of doubles has a warning of its own.
    boolean quiet = result.warnings().stream().allMatch(w -> w.startsWith("explain:"));
    boolean wrong = quiet ? least == 0 : least > 1e-13;
    return wrong
        ? Optional.of("warnings " + result.warnings() + " when P(given) is at least " + least)
        : Optional.empty();
  }

  private static boolean near(double found, BigFraction truth, double room) {
    return Math.abs(found - Exact.toDouble(truth)) <= room;
  }

  private static Spec alone(Spec spec, Criterion criterion) {
    return spec.with(
        copy -> {
          copy.criteria = List.of(criterion);
          copy.bounds = false;
        });
  }
}
