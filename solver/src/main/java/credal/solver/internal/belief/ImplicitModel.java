package credal.solver.internal.belief;

import credal.solver.Explanation;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A base model that has a closed form of its own, and is spelt out as constraints only when a
 * linear program needs them. Evidence never names those, since a checker has the closed form too.
 * Threads may share it.
 */
public abstract class ImplicitModel implements ClosedForm {
  private @Nullable List<Constraint> constraints;

  /** Returns the base that its constraints cut down. */
  abstract Base base();

  abstract List<Constraint> spellOut();

  /** Returns what these weights come to, in the terms in which the user stated the model. */
  abstract Explanation.Distribution describe(double[] weights);

  final synchronized List<Constraint> constraints() {
    if (constraints == null) {
      constraints = spellOut();
    }
    return constraints;
  }

  @Override
  public Optional<Conflict> conflict() {
    return Optional.empty();
  }

  @Override
  public final void multipliers(double[] gamble, ObjDoubleConsumer<Constraint> proof) {}
}
