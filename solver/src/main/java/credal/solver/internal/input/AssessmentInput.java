package credal.solver.internal.input;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An assessment as it was made, not yet checked. Do not change its array.
 *
 * @param gamble what it bounds, unless that is an event
 * @param event the states whose probability it bounds, unless it bounds a gamble
 * @param condition the states on which it is conditional, if it is
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy or box.
public record AssessmentInput(
    double @Nullable [] gamble,
    @Nullable List<String> event,
    @Nullable List<String> condition,
    OptionalDouble lower,
    OptionalDouble upper) {}
