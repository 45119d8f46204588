package credal.solver;

import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.InputChecker;
import credal.solver.internal.input.Subject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A choice among options under a belief. Immutable, and well formed once built. */
public final class Problem {
  private static final double LEAST_TOLERANCE = 1e-12;
  private static final double GREATEST_TOLERANCE = 0.1;

  private final Belief belief;
  final CheckedProblem checked;

  private Problem(Builder builder) {
    InputChecker check = new InputChecker(builder.states);
    List<String> options = List.copyOf(builder.options);
    double[][] utilities = builder.utilities.toArray(new double[options.size()][]);
    check.options(options, utilities);
    belief = builder.belief;
    CompiledBelief compiled = belief.compile(check);
    int[] given = builder.given == null ? null : check.someStates("given", builder.given);
    if (builder.criteria.isEmpty()) {
      throw InvalidProblemException.of("criteria", "none", "at least one, such as MAXIMALITY");
    }
    InputChecker.within("optimism", builder.optimism, 0, 1);
    InputChecker.within("tolerance", builder.tolerance, LEAST_TOLERANCE, GREATEST_TOLERANCE);
    if (builder.timeLimit != null && builder.timeLimit.compareTo(Duration.ZERO) <= 0) {
      throw InvalidProblemException.of(
          "timeLimitMillis", Long.toString(builder.timeLimit.toMillis()), "a positive number");
    }
    InputChecker.within("shortlist", builder.shortlist, 0, Double.MAX_VALUE);
    InputChecker.within("questions", builder.questions, 0, Double.MAX_VALUE);
    checked =
        new CheckedProblem(
            builder.states,
            options,
            utilities,
            compiled,
            rounding -> belief.withRounding(rounding).compile(new InputChecker(states())),
            belief.assessments().size(),
            given,
            builder.costs,
            builder.criteria,
            builder.optimism,
            builder.algorithm,
            builder.intervalPrefilter,
            builder.bounds,
            builder.explain,
            builder.shortlist,
            builder.questions,
            builder.questions == 0
                ? List.of()
                : Subject.assessedIn(
                    belief.assessments().stream().map(a -> a.input).toList(), check),
            builder.tolerance,
            builder.timeLimit,
            check.warnings());
  }

  /** Starts a problem whose outcomes have these names. */
  public static Builder builder(String... states) {
    return builder(List.of(states));
  }

  /** Starts a problem whose outcomes have these names. */
  public static Builder builder(List<String> states) {
    return new Builder(List.copyOf(states));
  }

  /** Returns the names of the states. */
  public List<String> states() {
    return checked.states();
  }

  /** Returns the names of the options. */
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
    Builder builder = new Builder(states());
    builder.options.addAll(options());
    builder.utilities.addAll(List.of(checked.utilities()));
    int[] given = checked.given();
    builder.given = given == null ? null : InputChecker.namesOf(given, states());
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
        .tolerance(checked.tolerance());
  }

  /** Collects the parts of a problem. Not thread safe. */
  public static final class Builder {
    private final List<String> states;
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
    private double tolerance = 1e-9;
    private @Nullable Duration timeLimit;

    private Builder(List<String> states) {
      this.states = states;
    }

    /** Adds an option, with one utility a state. */
    public Builder option(String name, double... values) {
      options.add(name);
      utilities.add(values.clone());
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
      return new Problem(this);
    }
  }
}
