package credal.solver.internal.lp.certificate;

import java.util.function.Consumer;

/** The event on which a problem conditions. */
public final class GivenEvent {
  /** The states that the problem lists, which are the positions of its gambles. */
  final int[] states;

  /** 1 on those of them that are possible, and 0 on every other state. */
  public final double[] indicator;

  /** How large the weights' total gets when P(given) = 1; if it has no bound, how small. */
  public final double reach;

  /**
   * Whether its lower probability is positive. If not, a polytope has sparse rows only when each
   * bound is 0 or conditional, so that the weights' total does not matter.
   */
  public final boolean surelyPositive;

  /** Makes weights meet any constraints that the polytope leaves out, with the same conditional. */
  final Consumer<double[]> toMember;

  public GivenEvent(
      int[] states,
      double[] indicator,
      double reach,
      boolean surelyPositive,
      Consumer<double[]> toMember) {
    this.states = states;
    this.indicator = indicator;
    this.reach = reach;
    this.surelyPositive = surelyPositive;
    this.toMember = toMember;
  }
}
