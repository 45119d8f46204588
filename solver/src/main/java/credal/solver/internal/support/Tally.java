package credal.solver.internal.support;

/** Counts one thread's work, and looks at the clock once in a while. */
public final class Tally {
  private static final long OPERATIONS_BETWEEN_CHECKS = 200_000;

  /** What a call costs, however small its arrays. */
  private static final long OVERHEAD = 100;

  public final Budget budget;
  public long comparisons;
  public long linearPrograms;
  public long iterations;
  public long earlyStops;
  public long exactFallbacks;
  private long operations;

  Tally(Budget budget) {
    this.budget = budget;
  }

  /** Leaves the programs that prepared the belief out of the counts. */
  public void forgetPrograms() {
    linearPrograms = 0;
    iterations = 0;
    earlyStops = 0;
  }

  /** Notes roughly how much arithmetic was done, and throws if the work should stop. */
  public void spend(long count) {
    operations += count + OVERHEAD;
    if (operations > OPERATIONS_BETWEEN_CHECKS) {
      operations = 0;
      budget.check();
    }
  }
}
