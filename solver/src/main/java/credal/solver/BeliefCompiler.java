package credal.solver;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.BaseForm;
import credal.solver.internal.belief.ClosedForm;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a belief and compiles it to a base and constraints, in memory linear in its size. */
final class BeliefCompiler {
  final Checker check;
  private final List<Constraint> constraints = new ArrayList<>();
  private Base base;
  private @Nullable String baseField;

  /** A closed form for all the constraints so far, if they came from one part that has one. */
  private @Nullable Supplier<ClosedForm> form;

  private BeliefCompiler(Checker check) {
    this.check = check;
    base = Base.vacuous(check.states.size());
  }

  static Model compile(Belief belief, Checker check) {
    BeliefCompiler compiler = new BeliefCompiler(check);
    for (int i = 0; i < belief.assessments().size(); i++) {
      compiler.assess(i, belief.assessments().get(i));
    }
    Set<String> fields = new HashSet<>();
    for (BeliefPart part : belief.parts) {
      if (!fields.add(part.field())) {
        throw InvalidProblemException.of("belief." + part.field(), "it twice", "it once");
      }
      part.compile().accept(compiler);
    }
    return compiler.model();
  }

  private Model model() {
    Base chosen = base;
    Supplier<ClosedForm> closedForm =
        constraints.isEmpty() ? () -> new BaseForm(chosen) : base.isVacuous() ? form : null;
    return new Model(base, constraints, Optional.ofNullable(closedForm));
  }

  void startFrom(String field, Function<Checker, Base> compile) {
    if (baseField != null) {
      throw InvalidProblemException.of(
          "belief",
          "both " + baseField + " and " + field,
          "at most one of distributions, masses, contamination and counts");
    }
    baseField = field;
    base = compile.apply(check);
  }

  void constrain(List<Constraint> more, Supplier<ClosedForm> closedForm) {
    if (!more.isEmpty()) {
      form = constraints.isEmpty() ? closedForm : null;
      constraints.addAll(more);
    }
  }

  private void assess(int index, Assessment assessment) {
    Supplier<String> where = () -> "belief.assessments[" + index + "]";
    Consumer<double[]> gamble = gambleOf(assessment, where);
    int[] condition =
        assessment.condition == null
            ? null
            : check.someStates(where.get() + ".given", assessment.condition);
    int first = constraints.size();
    for (boolean isLower : new boolean[] {true, false}) {
      if ((isLower ? assessment.lower() : assessment.upper()).isEmpty()) {
        continue;
      }
      double bound = (isLower ? assessment.lower() : assessment.upper()).getAsDouble();
      Constraint constraint =
          new Constraint(
              () -> "assessments[" + index + (isLower ? "].lower" : "].upper"),
              () -> statement(subjectOf(assessment), isLower, bound),
              gamble,
              condition,
              isLower,
              bound);
      if (!Double.isFinite(bound)) {
        Checker.finite("belief." + constraint.path(), bound);
      }
      if (assessment.event != null) {
        checkProbability(constraint, bound);
      }
      constraints.add(constraint);
    }
    if (constraints.size() == first) {
      check.warn(where.get() + ": it has neither a lower nor an upper bound, so it says nothing");
    } else if (constraints.size() == first + 2) {
      checkOrder(
          constraints.get(first),
          assessment.lower().getAsDouble(),
          assessment.upper().getAsDouble());
    }
  }

  private Consumer<double[]> gambleOf(Assessment assessment, Supplier<String> where) {
    if (assessment.gamble != null) {
      double[] values = check.perState(() -> where.get() + ".gamble", assessment.gamble);
      return gamble -> System.arraycopy(values, 0, gamble, 0, values.length);
    }
    int[] event = check.event(where.get() + ".event", requireNonNull(assessment.event));
    return gamble -> {
      for (int s : event) {
        gamble[s] = 1;
      }
    };
  }

  private static String subjectOf(Assessment assessment) {
    String given =
        assessment.condition == null
            ? ""
            : " | " + Names.list(assessment.condition, Names::shorten);
    if (assessment.gamble == null) {
      return "P(" + Names.list(requireNonNull(assessment.event), Names::shorten) + given + ")";
    }
    List<Double> values = Arrays.stream(assessment.gamble).boxed().toList();
    return "E[(" + Names.list(values, Names::number) + ")" + given + "]";
  }

  static String statement(String subject, boolean isLower, double bound) {
    return subject + (isLower ? " >= " : " <= ") + Names.number(bound);
  }

  /** Such a bound has a meaning, if an empty one, but is often a percentage typed as it is. */
  void checkProbability(Constraint constraint, double bound) {
    if (bound < 0 || bound > 1 + ClosedForm.ROOM) {
      check.warn(
          "belief."
              + constraint.path()
              + ": "
              + Names.number(bound)
              + " is not a probability from 0 to 1");
    }
  }

  static void checkOrder(Constraint lowerSide, double lower, double upper) {
    if (lower - upper > Constraint.WIDENING * Math.max(Math.abs(lower), Math.abs(upper))) {
      throw InvalidProblemException.of(
          "belief." + lowerSide.path(),
          Names.number(lower),
          "at most its upper bound, " + Names.number(upper));
    }
  }
}
