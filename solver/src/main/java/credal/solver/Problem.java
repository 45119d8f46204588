package credal.solver;

import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.Combinations;
import credal.solver.internal.input.Compilation;
import credal.solver.internal.input.InputChecker;
import credal.solver.internal.input.QuestionSubject;
import credal.solver.internal.support.Budget;
import credal.solver.internal.support.Cores;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A choice among options under a belief. Immutable, and well formed once built.
 *
 * <p>The exception is one whose variables or tree spell out to more than a mebibyte. It is checked
 * in full only when it is solved, within the solver's limits, and a fault then gives {@link
 * Status#INVALID}.
 */
public final class Problem {
  private static final double LEAST_TOLERANCE = 1e-12;
  private static final double GREATEST_TOLERANCE = 0.1;

  /** How much of its variables and tree a problem spells out before a solver's limits hold. */
  private static final long BYTES_WHEN_BUILT = 1 << 20;

  private static final long NANOS_WHEN_BUILT = 1_000_000_000;

  private final Belief belief;
  private final @Nullable TreeNode tree;
  private final @Nullable List<String> given;
  private final @Nullable List<Variable> variables;
  final CheckedProblem checked;

  /** With no checker, makes an outline that a solver will complete. */
  private Problem(Builder builder, List<String> states, @Nullable InputChecker check) {
    belief = builder.belief;
    tree = builder.tree;
    given = builder.given;
    variables = builder.variables;
    List<String> options = List.copyOf(builder.options);
    double[][] utilities = builder.utilities.toArray(new double[options.size()][]);
    if (tree != null && !options.isEmpty()) {
      throw InvalidProblemException.of("tree", "options as well", "either options or a tree");
    }
    if (states.isEmpty()) {
      checkChanceTree();
    }
    if (tree == null && check != null) {
      check.options(options, utilities);
    }
    Compilation compiled =
        check == null ? Compilation.NOTHING : belief.compile(check, belief.loosening, tree);
    Supplier<InputChecker> again =
        check == null ? () -> new InputChecker(states, null) : check.again();
    int[] event = given == null || check == null ? null : check.someStates("given", given);
    builder.checkSettings();
    checked =
        new CheckedProblem(
            states,
            options,
            utilities,
            compiled,
            loosening -> belief.compile(again.get(), loosening, tree),
            event,
            builder.costs,
            builder.criteria,
            builder.optimism,
            builder.algorithm,
            builder.intervalPrefilter,
            builder.bounds,
            builder.explain,
            builder.shortlist,
            builder.questions,
            builder.sensitivity,
            builder.questions == 0 || check == null
                ? List.of()
                : QuestionSubject.of(compiled, check),
            builder.tolerance,
            builder.timeLimit,
            check == null ? List.of() : check.warnings(),
            check != null
                ? null
                : tally ->
                    new Problem(toBuilder(), states, new InputChecker(states, tally)).checked);
  }

  /** Only a chance tree does without states, and then nothing may speak of them. */
  private void checkChanceTree() {
    if (tree == null) {
      throw InvalidProblemException.of("states", "none", "at least one name, or variables");
    }
    if (given != null) {
      throw InvalidProblemException.of(
          "given",
          "it in a tree with no states",
          "none; start a chance tree from what you have learnt");
    }
    if (belief.hasContent()) {
      throw InvalidProblemException.of(
          "belief",
          "probabilities in a tree with no states",
          "only doubt and rounding, as a chance tree has its probabilities on its branches");
    }
  }

  /** Starts a problem whose outcomes have these names, or with none a chance tree. */
  public static Builder builder(String... states) {
    return builder(List.of(states));
  }

  /** Starts a problem whose outcomes have these names. */
  public static Builder builder(List<String> states) {
    return new Builder(List.copyOf(states), null);
  }

  /**
   * Starts a problem whose states are all combinations of these variables' values, the last
   * changing fastest, named like {@code forecast=rain,weather=sun}. Wherever states are listed, any
   * part of a name stands for all that match it.
   */
  public static Builder overVariables(List<Variable> variables) {
    return new Builder(List.of(), List.copyOf(variables));
  }

  /** Returns the names of the states. */
  public List<String> states() {
    return checked.states();
  }

  /** Returns the names of the options, of which a tree has none. */
  public List<String> options() {
    return checked.options();
  }

  /** Returns a copy of the numbers given for the option at this position. */
  public double[] utilities(int option) {
    return checked.utilities()[option].clone();
  }

  /** Returns the belief. */
  public Belief belief() {
    return belief;
  }

  /** Returns a builder that holds everything in this problem. */
  public Builder toBuilder() {
    Builder builder = new Builder(variables == null ? states() : List.of(), variables);
    builder.options.addAll(options());
    builder.utilities.addAll(List.of(checked.utilities()));
    builder.tree = tree;
    builder.given = given;
    builder.timeLimit = checked.timeLimit();
    return builder
        .belief(belief)
        .costs(checked.costs())
        .criteria(checked.criteria())
        .optimism(checked.optimism())
        .algorithm(checked.algorithm())
        .intervalPrefilter(checked.intervalPrefilter())
        .bounds(checked.bounds())
        .explain(checked.explain())
        .shortlist(checked.shortlist())
        .questions(checked.questions())
        .sensitivity(checked.sensitivity())
        .tolerance(checked.tolerance());
  }

  /** Collects the parts of a problem. Not thread safe. */
  public static final class Builder {
    private final List<String> states;
    private final @Nullable List<Variable> variables;
    private @Nullable TreeNode tree;
    private final List<String> options = new ArrayList<>();
    private final List<double[]> utilities = new ArrayList<>();
    private Belief belief = Belief.vacuous();
    private @Nullable List<String> given;
    private boolean costs;
    private Set<Criterion> criteria = EnumSet.of(Criterion.MAXIMALITY);
    private double optimism = 0.5;
    private Algorithm algorithm = Algorithm.AUTO;
    private boolean intervalPrefilter;
    private boolean bounds;
    private boolean explain;
    private int shortlist;
    private int questions;
    private boolean sensitivity;
    private double tolerance = 1e-9;
    private @Nullable Duration timeLimit;

    private Builder(List<String> states, @Nullable List<Variable> variables) {
      this.variables = variables;
      this.states = states;
    }

    /** Adds an option, with one utility a state. */
    public Builder option(String name, double... values) {
      options.add(name);
      utilities.add(values.clone());
      return this;
    }

    /** Sets a decision tree, whose strategies take the place of options. */
    public Builder tree(TreeNode root) {
      tree = root;
      return this;
    }

    /** Sets the belief. The default is vacuous. */
    public Builder belief(Belief value) {
      belief = value;
      return this;
    }

    /** Decides after learning that one of these states holds. */
    public Builder given(List<String> event) {
      given = List.copyOf(event);
      return this;
    }

    /** Reads the options' numbers as costs, so that less is better. */
    public Builder costs(boolean value) {
      costs = value;
      return this;
    }

    /** Sets the criteria. The default is maximality alone. */
    public Builder criteria(Criterion... values) {
      return criteria(List.of(values));
    }

    /** Sets the criteria. The default is maximality alone. */
    public Builder criteria(Collection<Criterion> values) {
      criteria = values.isEmpty() ? Set.of() : EnumSet.copyOf(values);
      return this;
    }

    /** Sets Hurwicz's weight on the upper expectation, from 0 to 1. The default is 0.5. */
    public Builder optimism(double value) {
      optimism = value;
      return this;
    }

    /** Sets the algorithm for maximality. The default is {@link Algorithm#AUTO}. */
    public Builder algorithm(Algorithm value) {
      algorithm = value;
      return this;
    }

    /** Discards by interval dominance before looking for maximal options. */
    public Builder intervalPrefilter(boolean value) {
      intervalPrefilter = value;
      return this;
    }

    /** Asks for each option's lower and upper expectation. */
    public Builder bounds(boolean value) {
      bounds = value;
      return this;
    }

    /** Asks for the evidence behind each verdict. */
    public Builder explain(boolean value) {
      explain = value;
      return this;
    }

    /** Asks for at most so many maximal options that leave the least to regret; 0 for no list. */
    public Builder shortlist(int length) {
      shortlist = length;
      return this;
    }

    /** Asks for so many questions whose answers would help most. The default is 0. */
    public Builder questions(int count) {
      questions = count;
      return this;
    }

    /** Asks how wrong the probabilities may be before the choice changes. */
    public Builder sensitivity(boolean value) {
      sensitivity = value;
      return this;
    }

    /**
     * Sets the share of two options' largest difference within which a lead is a tie, from 1e-12 to
     * 0.1. The default is 1e-9.
     */
    public Builder tolerance(double value) {
      tolerance = value;
      return this;
    }

    /** Shortens the solver's time limit for this problem. */
    public Builder timeLimit(Duration value) {
      timeLimit = value;
      return this;
    }

    /**
     * Checks the parts and returns the problem.
     *
     * @throws InvalidProblemException at the first fault found
     */
    public Problem build() {
      if (variables == null && tree == null) {
        return new Problem(this, states, new InputChecker(states, null));
      }
      List<String> all = variables == null ? states : new Combinations(variables);
      Budget allowance = new Budget(NANOS_WHEN_BUILT, BYTES_WHEN_BUILT, new Cores(1), () -> false);
      try {
        return new Problem(this, all, new InputChecker(all, allowance.newTally()));
      } catch (Budget.OutOfRoom | Budget.OutOfTime large) {
        return new Problem(this, all, null);
      }
    }

    private void checkSettings() {
      if (criteria.isEmpty()) {
        throw InvalidProblemException.of("criteria", "none", "at least one, such as MAXIMALITY");
      }
      InputChecker.within("optimism", optimism, 0, 1);
      InputChecker.within("tolerance", tolerance, LEAST_TOLERANCE, GREATEST_TOLERANCE);
      InputChecker.within("shortlist", shortlist, 0, Double.MAX_VALUE);
      InputChecker.within("questions", questions, 0, Double.MAX_VALUE);
      if (timeLimit != null && timeLimit.compareTo(Duration.ZERO) <= 0) {
        throw InvalidProblemException.of(
            "timeLimitMillis", Long.toString(timeLimit.toMillis()), "a positive number");
      }
    }
  }
}
