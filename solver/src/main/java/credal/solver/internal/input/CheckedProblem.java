package credal.solver.internal.input;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.internal.belief.CompiledBelief;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A problem whose parts have been checked, and whose belief has been compiled. Do not change its
 * arrays. {@code Problem.Builder} says what each part means.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy or box.
public record CheckedProblem(
    List<String> states,
    List<String> options,
    double[][] utilities,
    CompiledBelief belief,
    DoubleFunction<CompiledBelief> beliefWithRounding,
    int assessments,
    int @Nullable [] given,
    boolean costs,
    Set<Criterion> criteria,
    double optimism,
    Algorithm algorithm,
    boolean intervalPrefilter,
    boolean bounds,
    boolean explain,
    int shortlist,
    int questions,
    List<Subject> assessed,
    double tolerance,
    @Nullable Duration timeLimit,
    List<String> warnings) {}
