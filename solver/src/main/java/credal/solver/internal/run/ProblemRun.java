package credal.solver.internal.run;

import static java.util.Objects.requireNonNull;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.Explanation;
import credal.solver.InvalidProblemException;
import credal.solver.Question;
import credal.solver.Result;
import credal.solver.Shortlist;
import credal.solver.Status;
import credal.solver.Strategy;
import credal.solver.internal.advice.PairRegrets;
import credal.solver.internal.advice.QuestionSearch;
import credal.solver.internal.advice.ShortlistSearch;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.criteria.Criteria;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.evidence.Explainer;
import credal.solver.internal.evidence.ExplanationBuilder;
import credal.solver.internal.input.CheckedNode;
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
import credal.solver.internal.tree.StrategyTable;
import credal.solver.internal.tree.TooManyStrategies;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One call of the solver: takes a problem through its steps, and gives every ending a status. */
public final class ProblemRun {
  /** Shrinking a conflict takes a program a constraint, so a longer one waits to be explained. */
  private static final int SHORT_CONFLICT = 50;

  /** Completed first if it is an outline, and then given a table in place of any tree. */
  private CheckedProblem problem;

  private final EngineChoice engineChoice;
  private final Limits limits;
  private final Budget budget;
  private final Tally tally;
  private final List<String> warnings;
  private final Map<Criterion, Duration> criterionTimes = new EnumMap<>(Criterion.class);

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
    budget.reserveTable(24, Math.max(problem.states().size(), problem.belief().base().weights()));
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
    CheckedNode root = problem.tree();
    StrategyTable tree = null;
    if (root != null) {
      tree = new StrategyTable(problem, root, engines.fastest(), limits.strategies(problem));
      problem = tree.problem();
    }
    return answer(engines, event, tree);
  }

  private Result answer(
      Engines engines, @Nullable Conditioning event, @Nullable StrategyTable tree) {
    UtilityTable options =
        new UtilityTable(
            problem.utilities(), problem.given(), problem.costs(), problem.tolerance(), budget);
    Criteria decision = new Criteria(problem, options, engines);
    if (tree != null && tree.hasOnlyMaximal() && problem.algorithm() == Algorithm.AUTO) {
      decision.takeAllAsMaximal();
    }
    if (tree != null && options.count() > limits.options()) {
      int maximal = decision.choice(Criterion.MAXIMALITY).length;
      if (maximal > limits.options()) {
        throw new TooManyStrategies(maximal, false, "tree");
      }
    }
    Map<Criterion, List<String>> choices = new EnumMap<>(Criterion.class);
    for (Criterion criterion : problem.criteria()) {
      long before = budget.elapsedNanos();
      choices.put(criterion, InputChecker.namesOf(decision.choice(criterion), problem.options()));
      criterionTimes.put(criterion, Duration.ofNanos(budget.elapsedNanos() - before));
    }
    List<Result.Bounds> bounds = problem.bounds() ? bounds(decision, tree != null) : List.of();
    Optional<Shortlist> shortlist = Optional.empty();
    List<Question> questions = List.of();
    if (problem.shortlist() > 0 || problem.questions() > 0) {
      PairRegrets regrets =
          new PairRegrets(options, decision.choice(Criterion.MAXIMALITY), engines.fastest());
      if (problem.shortlist() > 0) {
        shortlist = Optional.of(ShortlistSearch.of(problem, regrets));
      }
      if (problem.questions() > 0) {
        questions = QuestionSearch.of(problem, regrets, warnings);
      }
    }
    Optional<Explanation> explanation = Optional.empty();
    if (problem.explain()) {
      ExplanationBuilder builder = builder();
      if (tree != null) {
        tree.beaten().forEach(builder::add);
      }
      Explainer explainer = new Explainer(problem, options, decision, engines, builder);
      shortlist.ifPresent(explainer::prove);
      explanation = Optional.of(explainer.explain(event));
    }
    List<Strategy> strategies =
        tree == null ? List.of() : named(decision).mapToObj(tree::strategy).toList();
    return new Result(
        Status.OK,
        Collections.unmodifiableMap(choices),
        bounds,
        List.copyOf(warnings),
        Optional.empty(),
        stats(),
        explanation,
        shortlist,
        questions,
        strategies);
  }

  private static List<Result.Bounds> bounds(Criteria decision, boolean onlyMaximal) {
    return onlyMaximal
        ? Arrays.stream(decision.choice(Criterion.MAXIMALITY)).mapToObj(decision::bounds).toList()
        : decision.bounds();
  }

  /** Returns the options that the choices, bounds or advice may name. */
  private IntStream named(Criteria decision) {
    Set<Criterion> criteria = EnumSet.copyOf(problem.criteria());
    if (problem.bounds() || problem.shortlist() > 0 || problem.questions() > 0) {
      criteria.add(Criterion.MAXIMALITY);
    }
    return criteria.stream().map(decision::choice).flatMapToInt(Arrays::stream).sorted().distinct();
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
            ? loss.irreducible(problem.belief().base(), tally)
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
        Collections.unmodifiableMap(criterionTimes));
  }
}
