package credal.solver.internal.lp;

/** The event on which a problem conditions. */
public final class Condition {
  /** The states that the problem lists, which are the positions of its gambles. */
  final int[] states;

  /** 1 on those of them that are possible, and 0 on every other state. */
  final double[] indicator;

  /** How large the weights' total gets when P(given) = 1; if it has no bound, how small. */
  public final double reach;

  public Condition(int[] states, double[] indicator, double reach) {
    this.states = states;
    this.indicator = indicator;
    this.reach = reach;
  }
}
