package credal.solver.internal.input;

import static java.util.Objects.requireNonNull;

import credal.solver.InvalidProblemException;
import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.ClosedForm;
import credal.solver.internal.belief.ClosedPart;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.ImplicitModel;
import credal.solver.internal.belief.Loosening;
import credal.solver.internal.belief.SparseGamble;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a belief and compiles it to a base and constraints, in memory linear in its size. */
public final class BeliefCompiler {
  private static final double GREATEST_ROUNDING = 0.1;

  final InputChecker check;
  final Loosening loosening;
  private final List<Constraint> constraints = new ArrayList<>();
  private final Set<String> fields = new HashSet<>();
  private Base base;
  private @Nullable String baseField;
  private @Nullable ClosedPart closedPart;
  private @Nullable ImplicitModel model;
  private final List<AssessmentInput> outright = new ArrayList<>();
  private int assessments;
  private boolean doubtable;

  public BeliefCompiler(InputChecker check, Loosening loosening) {
    this.check = check;
    this.loosening = loosening;
    InputChecker.within("belief.rounding", loosening.rounding(), 0, GREATEST_ROUNDING);
    checkDoubt(loosening.doubt());
    base = Base.vacuous(check.states.size());
  }

  private static void checkDoubt(double doubt) {
    if (!(doubt >= 1 && doubt <= Loosening.GREATEST_DOUBT)) {
      String hint = "";
      if (doubt > 0 && doubt < 1) {
        BigDecimal share = BigDecimal.valueOf(doubt);
        hint =
            "; for odds that may be %s%% off, write %s"
                .formatted(
                    share.movePointRight(2).toPlainString(),
                    share.add(BigDecimal.ONE).toPlainString());
      }
      throw InvalidProblemException.of(
          "belief.doubt",
          Phrases.number(doubt),
          "a factor on the odds from 1, for no doubt, to 1000" + hint);
    }
  }

  public void add(BeliefPart part) {
    if (!fields.add(part.field())) {
      throw InvalidProblemException.of("belief." + part.field(), "it twice", "it once");
    }
    part.compile().accept(this);
  }

  /** Checks a tree, if there is one, adds what its branches say, and returns the whole. */
  public Compilation finish(@Nullable NodeInput tree) {
    CheckedNode root =
        tree == null
            ? null
            : (check.states.isEmpty() ? new ChanceTreeChecker(this) : new ObserveTreeChecker(this))
                .check(tree);
    if (loosening.doubt() > 1 && !doubtable) {
      check.warn(
          "belief.doubt: it changes nothing, as the belief states no probability that doubt can loosen");
    }
    CompiledBelief belief =
        model != null
            ? CompiledBelief.of(model, constraints)
            : closedPart != null && base.isVacuous()
                ? new CompiledBelief(base, null, constraints, closedPart)
                : CompiledBelief.of(base, constraints);
    return new Compilation(loosening, belief, root, assessments, doubtable, outright);
  }

  /** Takes a base model that its base alone does not hold. */
  void use(ImplicitModel implicit) {
    model = implicit;
  }

  /** Notes a stated probability or bound, which doubt may be able to loosen. */
  void noteProbability(double value) {
    doubtable |= Loosening.hasOdds(value);
  }

  void startFrom(String field, Function<InputChecker, Base> compile) {
    if (baseField != null) {
      throw InvalidProblemException.of(
          "belief",
          "both " + baseField + " and " + field,
          "at most one of distributions, masses, contamination and counts");
    }
    baseField = field;
    base = compile.apply(check);
  }

  /** Adds constraints that have a closed form. Of several such parts, a chain gains most by it. */
  void constrain(List<Constraint> more, Supplier<ClosedForm> forms) {
    if (!more.isEmpty() && (closedPart == null || more.get(0).gamble.chain() != null)) {
      closedPart = new ClosedPart(more, forms);
    }
    constraints.addAll(more);
  }

  public void assess(int index, AssessmentInput assessment) {
    Supplier<String> where = () -> "belief.assessments[" + index + "]";
    double[] values = assessment.gamble();
    SparseGamble gamble =
        values != null
            ? SparseGamble.of(check.perState(() -> where.get() + ".gamble", values))
            : SparseGamble.ofEvent(
                check.event(where.get() + ".event", requireNonNull(assessment.event())));
    List<String> given = assessment.condition();
    int[] condition = given == null ? null : check.someStates(where.get() + ".given", given);
    if (assessment.lower().isEmpty() && assessment.upper().isEmpty()) {
      check.warn(where.get() + ": it has neither a lower nor an upper bound, so it says nothing");
    }
    bound(
        () -> "assessments[" + index + "]",
        () -> subjectOf(assessment),
        gamble,
        condition,
        assessment);
  }

  /** Adds an assessment's bounds, under its place in the belief or the tree. */
  void bound(
      Supplier<String> place,
      Supplier<String> subject,
      SparseGamble gamble,
      int @Nullable [] condition,
      AssessmentInput assessment) {
    assessments++;
    if (condition == null) {
      outright.add(assessment);
    }
    int first = constraints.size();
    for (boolean isLower : new boolean[] {true, false}) {
      OptionalDouble stated = isLower ? assessment.lower() : assessment.upper();
      if (stated.isEmpty()) {
        continue;
      }
      Supplier<String> path = () -> place.get() + (isLower ? ".lower" : ".upper");
      if (!Double.isFinite(stated.getAsDouble())) {
        InputChecker.finite(inProblem(path.get()), stated.getAsDouble());
      }
      double bound =
          assessment.gamble() == null
              ? probability(path, isLower, stated.getAsDouble())
              : stated.getAsDouble();
      constraints.add(
          new Constraint(
              path,
              () -> statement(subject.get(), isLower, bound),
              gamble,
              condition,
              isLower,
              bound));
    }
    if (constraints.size() == first + 2) {
      checkOrder(constraints.get(first), constraints.get(first + 1));
    }
  }

  /** A constraint is named from the belief, unless it stands in the tree. */
  private static String inProblem(String path) {
    return path.startsWith("tree.") ? path : "belief." + path;
  }

  private static String subjectOf(AssessmentInput assessment) {
    List<String> condition = assessment.condition();
    String given = condition == null ? "" : " | " + Phrases.list(condition, Phrases::shorten);
    double[] gamble = assessment.gamble();
    if (gamble == null) {
      return "P("
          + Phrases.list(requireNonNull(assessment.event()), Phrases::shorten)
          + given
          + ")";
    }
    return "E[("
        + Phrases.list(Arrays.stream(gamble).boxed().toList(), Phrases::number)
        + ")"
        + given
        + "]";
  }

  static String statement(String subject, boolean isLower, double bound) {
    return subject + (isLower ? " >= " : " <= ") + Phrases.number(bound);
  }

  /** Returns a stated bound on a probability, loosened. */
  double probability(Supplier<String> path, boolean isLower, double stated) {
    // Such a bound has a meaning, if an empty one, but is often a percentage typed as it is.
    if (stated < 0 || stated > 1 + ClosedForm.ROOM) {
      check.warn(
          inProblem(path.get())
              + ": "
              + Phrases.number(stated)
              + " is not a probability from 0 to 1"
              + Phrases.ifPercentage(stated));
    }
    double bound = isLower ? loosening.lower(stated) : loosening.upper(stated);
    noteProbability(bound);
    return bound;
  }

  static void checkOrder(Constraint lower, Constraint upper) {
    double room = Constraint.WIDENING * Math.max(Math.abs(lower.bound), Math.abs(upper.bound));
    if (lower.bound - upper.bound > room) {
      throw InvalidProblemException.of(
          inProblem(lower.path()),
          Phrases.number(lower.bound),
          "at most its upper bound, " + Phrases.number(upper.bound));
    }
  }
}
