package credal.solver;

import credal.solver.internal.belief.ClosedForm;
import credal.solver.internal.belief.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lower and an upper bound on one event for each state.
 *
 * @param field the name in a problem
 * @param eventName says each event in words
 * @param indicator writes each event into an array of zeros
 */
record ProbabilityBounds(
    String field, IntFunction<String> eventName, ObjIntConsumer<double[]> indicator) {

  void compile(
      double @Nullable [] lower,
      double @Nullable [] upper,
      BeliefCompiler compiler,
      BiFunction<List<Constraint>, List<Constraint>, ClosedForm> form) {
    List<Constraint> lowers = side(true, lower, compiler);
    List<Constraint> uppers = side(false, upper, compiler);
    for (int s = 0; lower != null && upper != null && s < lower.length; s++) {
      BeliefCompiler.checkOrder(lowers.get(s), lower[s], upper[s]);
    }
    compiler.constrain(
        Stream.concat(lowers.stream(), uppers.stream()).toList(), () -> form.apply(lowers, uppers));
  }

  private List<Constraint> side(
      boolean isLower, double @Nullable [] bounds, BeliefCompiler compiler) {
    List<Constraint> constraints = new ArrayList<>();
    if (bounds == null) {
      return constraints;
    }
    String path = field + (isLower ? ".lower" : ".upper");
    compiler.check.perState(() -> "belief." + path, bounds);
    for (int s = 0; s < bounds.length; s++) {
      int state = s;
      Constraint constraint =
          new Constraint(
              () -> path + "[" + state + "]",
              () ->
                  BeliefCompiler.statement(
                      "P(" + eventName.apply(state) + ")", isLower, bounds[state]),
              gamble -> indicator.accept(gamble, state),
              null,
              isLower,
              bounds[s]);
      compiler.checkProbability(constraint, bounds[s]);
      constraints.add(constraint);
    }
    return constraints;
  }
}
