package credal.solver.internal.input;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Loosening;
import credal.solver.internal.support.Tally;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A problem whose parts have been checked, and whose belief has been compiled. Do not change its
 * arrays. {@code Problem.Builder} says what each part means.
 *
 * @param compiler compiles the belief and the tree again, under another loosening
 * @param assessed what questions may ask about, besides single states
 * @param completion if this is only an outline, with no belief, tree or given states: checks the
 *     whole within a run's limits
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy or box.
public record CheckedProblem(
    List<String> states,
    List<String> options,
    double[][] utilities,
    Compilation compiled,
    Function<Loosening, Compilation> compiler,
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
    boolean sensitivity,
    List<QuestionSubject> assessed,
    double tolerance,
    @Nullable Duration timeLimit,
    List<String> warnings,
    @Nullable Function<Tally, CheckedProblem> completion) {

  public CompiledBelief belief() {
    return compiled.belief();
  }

  public @Nullable CheckedNode tree() {
    return compiled.tree();
  }

  /** Returns the belief and the tree under another doubt. */
  public Compilation under(double doubt) {
    return doubt == compiled.loosening().doubt()
        ? compiled
        : compiler.apply(compiled.loosening().withDoubt(doubt));
  }

  /** Returns the problem with a tree's strategies as its options. */
  public CheckedProblem withOptions(List<String> names, double[][] table) {
    return new CheckedProblem(
        states,
        names,
        table,
        compiled,
        compiler,
        given,
        costs,
        criteria,
        optimism,
        algorithm,
        intervalPrefilter,
        bounds,
        explain,
        shortlist,
        questions,
        sensitivity,
        assessed,
        tolerance,
        timeLimit,
        warnings,
        null);
  }
}
