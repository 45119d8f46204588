package credal.solver.internal.run;

import static java.util.Objects.requireNonNull;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.Decision;
import credal.solver.Explanation;
import credal.solver.InvalidProblemException;
import credal.solver.Result;
import credal.solver.Sensitivity;
import credal.solver.Status;
import credal.solver.Strategy;
import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.evidence.ExplanationBuilder;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.InputChecker;
import credal.solver.internal.input.Phrases;
import credal.solver.internal.lp.Conditioning;
import credal.solver.internal.lp.EngineChoice;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.lp.SureLoss;
import credal.solver.internal.support.Budget;
import credal.solver.internal.support.Cores;
import credal.solver.internal.support.Tally;
import credal.solver.internal.tree.TooManyStrategies;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of the solver: takes a problem through its steps, and gives every ending a status. */
public final class ProblemRun {
  /** Shrinking a conflict takes a program a constraint, so a longer one waits to be explained. */
  private static final int SHORT_CONFLICT = 50;

  /** Completed first, if it is an outline. */
  private CheckedProblem problem;

  private final EngineChoice engineChoice;
  private final Limits limits;
  private final Budget budget;
  private final Tally tally;
  private final List<String> warnings;
  private final Map<Criterion, Duration> criterionTimes = new EnumMap<>(Criterion.class);

  private Duration sensitivityTime = Duration.ZERO;

  public ProblemRun(
      CheckedProblem problem,
      EngineChoice engineChoice,
      Limits limits,
      Cores cores,
      BooleanSupplier cancelled) {
    this.problem = problem;
    this.engineChoice = engineChoice;
    this.limits = limits;
    budget = new Budget(limits.nanosFor(problem), limits.memory(), cores, cancelled);
    tally = budget.newTally();
    warnings = new ArrayList<>(problem.warnings());
  }

  public Result run() {
    try {
      Optional<String> refusal = limits.refusal(problem);
      Function<Tally, CheckedProblem> completion = problem.completion();
      if (refusal.isEmpty() && completion != null) {
        problem = completion.apply(tally);
        warnings.addAll(problem.warnings());
        refusal = limits.refusal(problem);
      }
      if (refusal.isPresent()) {
        return unsolved(Status.TOO_LARGE, refusal.get(), null);
      }
      budget.check();
      try {
        return solve();
      } catch (SureLoss loss) {
        return sureLoss(loss);
      }
    } catch (InvalidProblemException e) {
      return unsolved(Status.INVALID, String.valueOf(e.getMessage()), null);
    } catch (TooManyStrategies e) {
      return unsolved(Status.TOO_LARGE, limits.refusal(problem, e), null);
    } catch (Budget.OutOfTime e) {
      return unsolved(Status.TIMED_OUT, limits.outOfTime(problem), null);
    } catch (Budget.OutOfRoom e) {
      return unsolved(Status.TOO_LARGE, limits.outOfRoom(e.bytesNeeded), null);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return unsolved(Status.FAILED, "The solver failed: " + e, null);
    }
  }

  private Result solve() {
    // Vectors of one number a state or weight, of which the engines keep a few dozen.
    Base base = problem.belief().base();
    budget.reserveTable(
        problem.belief().model() == null ? 24 : 12, Math.max(base.states(), base.weights()));
    Engines engines = Engines.of(problem.belief(), engineChoice, tally);
    Conditioning event =
        problem.given() == null ? null : new Conditioning(problem.given(), engines.fastest());
    if (event != null) {
      if (!event.isPossible()) {
        return unsolved(Status.INVALID, impossibleCondition(), null);
      }
      if (!event.isSurelyPositive()) {
        warnings.add("given: some distributions give it no probability, and those were left out");
      }
      engines = engines.given(event);
    }
    tally.forgetPrograms();
    return solved(new Answer(problem, engines, limits, warnings), event);
  }

  private Result solved(Answer answer, @Nullable Conditioning event) {
    Map<Criterion, List<String>> choices = new EnumMap<>(Criterion.class);
    for (Criterion criterion : problem.criteria()) {
      long before = budget.elapsedNanos();
      choices.put(criterion, answer.choice(criterion));
      criterionTimes.put(criterion, Duration.ofNanos(budget.elapsedNanos() - before));
    }
    List<Result.Bounds> bounds = answer.bounds();
    Answer.Advice advice = answer.advice();
    Optional<Explanation> explanation = answer.explanation(advice, event);
    List<Strategy> strategies = answer.strategies();
    List<Decision> decisions = answer.decisions();
    Optional<Sensitivity> sensitivity =
        problem.sensitivity() ? Optional.of(sensitivity(answer)) : Optional.empty();
    return new Result(
        Status.OK,
        Collections.unmodifiableMap(choices),
        bounds,
        List.copyOf(warnings),
        Optional.empty(),
        stats(),
        explanation,
        advice.shortlist(),
        advice.questions(),
        strategies,
        sensitivity,
        decisions);
  }

  private Sensitivity sensitivity(Answer answer) {
    long before = budget.elapsedNanos();
    try {
      return answer.sensitivity();
    } finally {
      sensitivityTime = Duration.ofNanos(budget.elapsedNanos() - before);
    }
  }

  private ExplanationBuilder builder() {
    return new ExplanationBuilder(problem, budget, warnings);
  }

  private String impossibleCondition() {
    List<String> names = InputChecker.namesOf(requireNonNull(problem.given()), problem.states());
    return "given: found "
        + Phrases.list(names, Phrases::quote)
        + ", which the belief makes impossible; expected an event that can happen";
  }

  private Result sureLoss(SureLoss loss) {
    Conflict conflict =
        problem.explain() || loss.conflict().stakes().size() <= SHORT_CONFLICT
            ? loss.irreducible(problem.belief(), tally)
            : loss.conflict();
    String error = SureLossMessage.of(problem, conflict, tally);
    Explanation explanation = problem.explain() ? builder().ofConflict(conflict) : null;
    return unsolved(Status.SURE_LOSS, error, explanation);
  }

  private Result unsolved(Status status, String error, @Nullable Explanation explanation) {
    return new Result(
        status,
        Map.of(),
        List.of(),
        List.copyOf(warnings),
        Optional.of(error),
        stats(),
        Optional.ofNullable(explanation));
  }

  private Result.Stats stats() {
    Tally total = budget.total();
    return new Result.Stats(
        problem.algorithm() == Algorithm.AUTO ? Algorithm.WITNESS : problem.algorithm(),
        total.comparisons,
        total.linearPrograms,
        total.iterations,
        total.earlyStops,
        total.exactFallbacks,
        Duration.ofNanos(budget.elapsedNanos()),
        Collections.unmodifiableMap(criterionTimes),
        sensitivityTime);
  }
}
