package credal.solver.internal.belief;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The one form to which every belief compiles.
 *
 * @param base the distributions to start from
 * @param constraints what cuts them down
 * @param closedForm makes a way to answer without linear programs, if the belief has one
 */
public record Model(
    Base base, List<Constraint> constraints, Optional<Supplier<ClosedForm>> closedForm) {}
