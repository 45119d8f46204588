package credal.solver.internal.input;

import credal.solver.internal.belief.ClosedForm;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.SparseGamble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lower and an upper bound on one event for each state.
 *
 * @param field the name in a problem
 * @param eventName says each event in words
 * @param indicator makes each event
 */
record EventBounds(
    String field, IntFunction<String> eventName, IntFunction<SparseGamble> indicator) {

  void compile(
      double @Nullable [] lower,
      double @Nullable [] upper,
      BeliefCompiler compiler,
      BiFunction<List<Constraint>, List<Constraint>, ClosedForm> form) {
    SparseGamble[] events = new SparseGamble[compiler.check.states.size()];
    Arrays.setAll(events, indicator);
    List<Constraint> lowers = side(true, lower, events, compiler);
    List<Constraint> uppers = side(false, upper, events, compiler);
    for (int s = 0; lower != null && upper != null && s < lower.length; s++) {
      BeliefCompiler.checkOrder(lowers.get(s), uppers.get(s));
    }
    compiler.constrain(
        Stream.concat(lowers.stream(), uppers.stream()).toList(), () -> form.apply(lowers, uppers));
  }

  private List<Constraint> side(
      boolean isLower, double @Nullable [] bounds, SparseGamble[] events, BeliefCompiler compiler) {
    List<Constraint> constraints = new ArrayList<>();
    if (bounds == null) {
      return constraints;
    }
    String path = field + (isLower ? ".lower" : ".upper");
    compiler.check.perState(() -> "belief." + path, bounds);
    for (int s = 0; s < bounds.length; s++) {
      int state = s;
      Supplier<String> place = () -> path + "[" + state + "]";
      double bound = compiler.probability(place, isLower, bounds[s]);
      Supplier<String> statement =
          () -> BeliefCompiler.statement("P(" + eventName.apply(state) + ")", isLower, bound);
      constraints.add(new Constraint(place, statement, events[s], null, isLower, bound));
    }
    return constraints;
  }
}
