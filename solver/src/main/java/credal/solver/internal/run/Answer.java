package credal.solver.internal.run;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.Decision;
import credal.solver.Explanation;
import credal.solver.Question;
import credal.solver.Result;
import credal.solver.Sensitivity;
import credal.solver.Shortlist;
import credal.solver.Strategy;
import credal.solver.internal.advice.PairRegrets;
import credal.solver.internal.advice.QuestionSearch;
import credal.solver.internal.advice.ShortlistSearch;
import credal.solver.internal.criteria.Criteria;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.evidence.Explainer;
import credal.solver.internal.evidence.ExplanationBuilder;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.InputChecker;
import credal.solver.internal.lp.Conditioning;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.sensitivity.SensitivityAnalysis;
import credal.solver.internal.support.Order;
import credal.solver.internal.support.Tally;
import credal.solver.internal.tree.StrategyTable;
import credal.solver.internal.tree.TooManyStrategies;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works out each part of a result that a problem asks for, once its belief is known to be
 * consistent.
 */
final class Answer {
  private final CheckedProblem problem;
  private final Engines engines;
  private final Limits limits;
  private final Tally tally;
  private final List<String> warnings;
  private final @Nullable StrategyTable tree;
  private final List<String> names;
  private @Nullable Table table;

  /** A problem of options, which for a tree are its strategies. A chance tree often needs none. */
  private record Table(CheckedProblem problem, UtilityTable options, Criteria criteria) {}

  Answer(CheckedProblem problem, Engines engines, Limits limits, List<String> warnings) {
    this.problem = problem;
    this.engines = engines;
    this.limits = limits;
    this.warnings = warnings;
    tally = engines.fastest().tally();
    tree =
        problem.tree() == null
            ? null
            : new StrategyTable(problem, engines.fastest(), limits.strategies(problem));
    names = tree == null ? problem.options() : tree.names();
    if (tree != null && names.size() > limits.options() && maximal().length > limits.options()) {
      throw new TooManyStrategies(maximal().length, false, "tree");
    }
    if (tree == null) {
      table();
    }
  }

  private Table table() {
    if (table == null) {
      CheckedProblem whole = tree == null ? problem : tree.asTable();
      UtilityTable options = new UtilityTable(whole, whole.utilities(), tally.budget);
      table = new Table(whole, options, new Criteria(whole, options, engines));
      if (areAllMaximal()) {
        table.criteria.takeAllAsMaximal();
      }
    }
    return table;
  }

  private boolean areAllMaximal() {
    return tree != null && tree.hasOnlyMaximal() && problem.algorithm() == Algorithm.AUTO;
  }

  private int[] maximal() {
    return kept(Criterion.MAXIMALITY);
  }

  private int[] kept(Criterion criterion) {
    return criterion == Criterion.MAXIMALITY && areAllMaximal()
        ? Order.natural(names.size())
        : table().criteria.choice(criterion);
  }

  List<String> choice(Criterion criterion) {
    return InputChecker.namesOf(kept(criterion), names);
  }

  List<Result.Bounds> bounds() {
    if (!problem.bounds()) {
      return List.of();
    }
    if (tree == null) {
      return table().criteria.bounds();
    }
    // Evidence is for the table's numbers.
    IntFunction<Result.Bounds> bounds =
        isChanceTree() && !problem.explain() ? tree::bounds : table().criteria::bounds;
    return Arrays.stream(maximal()).mapToObj(bounds).toList();
  }

  private boolean isChanceTree() {
    return problem.belief().chance() != null;
  }

  /** What a problem may ask about its maximal options. */
  record Advice(Optional<Shortlist> shortlist, List<Question> questions) {}

  Advice advice() {
    if (problem.shortlist() == 0 && problem.questions() == 0) {
      return new Advice(Optional.empty(), List.of());
    }
    PairRegrets regrets = new PairRegrets(table().options, maximal(), engines.fastest());
    return new Advice(
        problem.shortlist() > 0
            ? Optional.of(ShortlistSearch.of(table().problem, regrets))
            : Optional.empty(),
        problem.questions() > 0
            ? QuestionSearch.of(table().problem, regrets, warnings)
            : List.of());
  }

  Optional<Explanation> explanation(Advice advice, @Nullable Conditioning given) {
    if (!problem.explain()) {
      return Optional.empty();
    }
    ExplanationBuilder builder = new ExplanationBuilder(problem, tally.budget, warnings);
    if (tree != null) {
      tree.beaten().forEach(builder::add);
    }
    Explainer explainer =
        new Explainer(table().problem, table().options, table().criteria, engines, builder);
    advice.shortlist.ifPresent(explainer::prove);
    return Optional.of(explainer.explain(given));
  }

  /** Returns the strategies that the choices, bounds or advice may name. */
  List<Strategy> strategies() {
    if (tree == null) {
      return List.of();
    }
    Set<Criterion> criteria = EnumSet.copyOf(problem.criteria());
    if (problem.bounds() || problem.shortlist() > 0 || problem.questions() > 0) {
      criteria.add(Criterion.MAXIMALITY);
    }
    return criteria.stream()
        .map(this::kept)
        .flatMapToInt(Arrays::stream)
        .sorted()
        .distinct()
        .mapToObj(tree::strategy)
        .toList();
  }

  List<Decision> decisions() {
    return tree != null && isChanceTree() ? tree.decisions(maximal()) : List.of();
  }

  Sensitivity sensitivity() {
    return tree == null
        ? SensitivityAnalysis.ofTable(
            problem, table().options, maximal(), engines.fastest(), warnings)
        : SensitivityAnalysis.ofTree(
            problem, tree.choicesOf(maximal()), limits.strategies(problem), tally, warnings);
  }
}
