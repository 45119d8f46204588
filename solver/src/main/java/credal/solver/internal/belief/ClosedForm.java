package credal.solver.internal.belief;

import java.util.Map;
import java.util.Optional;

/** A formula for the lower expectations of one kind of belief. An instance serves one thread. */
public interface ClosedForm {
  /** How far a total may pass its bound before the widened constraints conflict. */
  double ROOM = 2 * Constraint.WIDENING;

  /** Returns constraints that conflict, none of which can be dropped, if there are any. */
  Optional<Conflict> conflict();

  /** Writes the base's weights under which the gamble's expectation is least. */
  void minimise(double[] gamble, double[] weights);

  /** Returns proof that it is least. */
  Map<Constraint, Double> multipliers(double[] gamble);

  /** Writes the weights of some distribution well within the belief. */
  void centre(double[] weights);
}
