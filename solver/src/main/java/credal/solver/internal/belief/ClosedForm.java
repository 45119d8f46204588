package credal.solver.internal.belief;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/** A formula for the lower expectations of one kind of belief. An instance serves one thread. */
public interface ClosedForm {
  /** How far a total may pass its bound before the widened constraints conflict. */
  double ROOM = 2 * Constraint.WIDENING;

  /** Returns constraints that conflict, none of which can be dropped, if there are any. */
  Optional<Conflict> conflict();

  /** Writes the base's weights under which the gamble's expectation is least. */
  void minimise(double[] gamble, double[] weights);

  /** Gives proof that it is least, as parts of multipliers. A constraint may get several. */
  void multipliers(double[] gamble, ObjDoubleConsumer<Constraint> proof);

  /** Writes the weights of some distribution well within the belief. */
  void centre(double[] weights);
}
