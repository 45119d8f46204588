package credal.solver;

import credal.solver.internal.lp.EngineChoice;
import credal.solver.internal.run.Limits;
import credal.solver.internal.run.ProblemRun;
import credal.solver.internal.support.Cores;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Solves problems within limits. Thread safe: share one, so that its calls share the cores. */
public final class Solver {
  /** The default limit on states. */
  public static final int DEFAULT_MAX_STATES = 100_000;

  /** The default limit on options. */
  public static final int DEFAULT_MAX_OPTIONS = 1_000_000;

  /** The default limit on assessments. */
  public static final int DEFAULT_MAX_ASSESSMENTS = 100_000;

  /** The default limit on one problem's working memory, in bytes. */
  public static final long DEFAULT_MAX_MEMORY = 64L << 20;

  /** The default limit on one problem's time. */
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  private final Limits limits;
  private final Cores cores;

  private Solver(Limits limits, Cores cores) {
    this.limits = limits;
    this.cores = cores;
  }

  /** Returns a solver with the default limits, which may use every core. */
  public static Solver create() {
    return builder().build();
  }

  /** Starts from the default limits. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a solver with another memory limit, which shares its threads with this one. */
  public Solver withMaxMemory(long bytes) {
    return new Solver(limits.withMemory(Builder.positive("maxMemory", bytes)), cores);
  }

  /** Returns the limit on one problem's working memory, in bytes. */
  public long maxMemory() {
    return limits.memory();
  }

  /** Returns the limit on one problem's time. */
  public Duration timeLimit() {
    return limits.time();
  }

  /** Returns how many threads may be busy in this solver. */
  public int threads() {
    return cores.limit();
  }

  /** Solves a problem on the calling thread. Every outcome, a failure too, is a status. */
  public Result solve(Problem problem) {
    return solve(problem, () -> false);
  }

  /**
   * Solves a problem, unless told to give up.
   *
   * @param problem the problem
   * @param cancelled polled often, from any of the problem's threads
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public Result solve(Problem problem, BooleanSupplier cancelled) {
    cores.enter();
    try {
      return new ProblemRun(
              problem.checked,
              EngineChoice.of(problem.checked.algorithm()),
              limits,
              cores,
              cancelled)
          .run();
    } finally {
      cores.leave();
    }
  }

  /** Collects a solver's settings, each of which must be positive. Not thread safe. */
  public static final class Builder {
    private int threads = Runtime.getRuntime().availableProcessors();
    private int maxStates = DEFAULT_MAX_STATES;
    private int maxOptions = DEFAULT_MAX_OPTIONS;
    private int maxAssessments = DEFAULT_MAX_ASSESSMENTS;
    private long maxMemory = DEFAULT_MAX_MEMORY;
    private Duration timeLimit = DEFAULT_TIME_LIMIT;

    private Builder() {}

    /**
     * Sets how many threads may be busy in this solver. A long problem starts helper threads while
     * fewer are, and gives them up when other calls arrive. The default is the number of cores.
     */
    public Builder threads(int value) {
      threads = (int) positive("threads", value);
      return this;
    }

    /** Refuses problems with more states. */
    public Builder maxStates(int value) {
      maxStates = (int) positive("maxStates", value);
      return this;
    }

    /** Refuses problems with more options. */
    public Builder maxOptions(int value) {
      maxOptions = (int) positive("maxOptions", value);
      return this;
    }

    /** Refuses problems with more assessments. */
    public Builder maxAssessments(int value) {
      maxAssessments = (int) positive("maxAssessments", value);
      return this;
    }

    /** Refuses a problem whose tables and evidence would take more bytes. */
    public Builder maxMemory(long bytes) {
      maxMemory = positive("maxMemory", bytes);
      return this;
    }

    /** Gives a problem up after this long. */
    public Builder timeLimit(Duration value) {
      if (value.compareTo(Duration.ZERO) <= 0) {
        throw new IllegalArgumentException("timeLimit must be positive, but is " + value);
      }
      timeLimit = value;
      return this;
    }

    /** Returns the solver. */
    public Solver build() {
      return new Solver(
          new Limits(maxStates, maxOptions, maxAssessments, maxMemory, timeLimit),
          new Cores(threads));
    }

    private static long positive(String setting, long value) {
      if (value <= 0) {
        throw new IllegalArgumentException(setting + " must be positive, but is " + value);
      }
      return value;
    }
  }
}
