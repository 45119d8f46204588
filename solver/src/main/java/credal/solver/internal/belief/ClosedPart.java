package credal.solver.internal.belief;

import java.util.List;
import java.util.function.Supplier;

/**
 * A belief's base, with those of its constraints for which there is a closed form.
 *
 * @param constraints perhaps none
 * @param forms makes an instance for one thread
 */
public record ClosedPart(List<Constraint> constraints, Supplier<ClosedForm> forms) {}
