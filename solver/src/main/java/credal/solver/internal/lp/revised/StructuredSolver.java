package credal.solver.internal.lp.revised;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.ClosedPart;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.lp.certificate.CandidatePoint;
import credal.solver.internal.lp.certificate.Centre;
import credal.solver.internal.lp.certificate.CertificateChecker;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.lp.certificate.Restriction;
import credal.solver.internal.lp.certificate.RowArithmetic;
import credal.solver.internal.lp.certificate.SparseRows;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles questions on a polytope with sparse rows, by column generation where that suits it, and
 * else or failing that by the direct program. An instance serves one thread.
 *
 * <p>If a condition has a positive lower probability, the programs know nothing of it: L(h | A) is
 * above t just when the least E[1<sub>A</sub> (h - t)] is positive. Otherwise they fix P(A) at 1.
 */
public final class StructuredSolver {
  /** Column generation takes more steps with each further row. */
  private static final int MOST_FURTHER_ROWS = 16;

  /** How many more questions a program may fail on than it has settled. */
  private static final int PATIENCE = 8;

  private static final int MOST_REFINEMENTS = 7;
  private static final int MOST_DINKELBACH_STEPS = 50;

  private final Polytope polytope;
  private final List<Function<Tally, StructuredProgram>> methods;
  private final Tally tally;
  private final List<StructuredProgram> programs = new ArrayList<>();
  private final long[] patience;
  private final double[] tails;
  private final double[] shifted;

  private StructuredSolver(
      Polytope polytope, List<Function<Tally, StructuredProgram>> methods, Tally tally) {
    this.polytope = polytope;
    this.methods = methods;
    this.tally = tally;
    patience = new long[methods.size()];
    Arrays.fill(patience, PATIENCE);
    tails = new double[polytope.rows()];
    shifted = new double[polytope.states];
  }

  /** Takes a closed part to generate columns from, if there is one worth it. */
  public static StructuredSolver of(Polytope polytope, @Nullable ClosedPart part, Tally tally) {
    SparseRows rows = requireNonNull(polytope.sparse);
    List<Function<Tally, StructuredProgram>> methods = new ArrayList<>();
    if (part != null) {
      Set<Constraint> closed = new HashSet<>(part.constraints());
      List<ConstraintPair> further =
          ConstraintPair.of(rows, constraint -> !closed.contains(constraint));
      if (further.size() <= MOST_FURTHER_ROWS) {
        methods.add(own -> new ColumnGeneration(polytope, part, further, own));
      }
    }
    methods.add(
        own -> new DirectProgram(polytope, ConstraintPair.of(rows, constraint -> true), own));
    return new StructuredSolver(polytope, methods, tally);
  }

  /** Returns the same solver, for another thread. */
  public StructuredSolver fork(Tally own) {
    return new StructuredSolver(polytope, methods, own);
  }

  /** Returns the ways to cut the polytope down, the fastest first. */
  public Stream<Supplier<Restriction>> restrictions() {
    return methods.stream().map(method -> () -> method.apply(tally));
  }

  /** Frees the memory of a solver that will not be used again. */
  public void discard() {
    programs.forEach(StructuredProgram::discard);
  }

  private StructuredProgram program(int method) {
    while (programs.size() <= method) {
      programs.add(methods.get(programs.size()).apply(tally));
    }
    return programs.get(method);
  }

  /**
   * Returns a point that proves the belief consistent, or null if floating point leaves that open.
   *
   * @param guess writes the weights to try first
   * @param onConflict is given the proof, if the belief is inconsistent
   */
  public @Nullable Centre findCentre(Consumer<double[]> guess, Consumer<Conflict> onConflict) {
    CandidatePoint point = new CandidatePoint(polytope);
    guess.accept(point.weights);
    boolean found = point.provesConsistency();
    for (int method = 0; method < methods.size() && !found; method++) {
      StructuredProgram program = program(method);
      found = program.findInnerPoint(point.weights) && point.provesConsistency();
      RevisedDual.Ending ending = program.findFeasible();
      if (!found && ending == RevisedDual.Ending.INFEASIBLE) {
        double[] stakes = new double[polytope.rows()];
        program.readMultipliers(stakes, tails);
        dropNoise(stakes);
        Conflict conflict = polytope.conflictProvedBy(stakes);
        if (conflict != null) {
          onConflict.accept(conflict);
          return null;
        }
      }
      found = found || polishUntilConsistent(program, point);
    }
    return found ? new Centre(polytope, point) : null;
  }

  private static void dropNoise(double[] multipliers) {
    Arrays.setAll(multipliers, i -> multipliers[i] > StructuredProgram.COARSE ? multipliers[i] : 0);
  }

  private static boolean polishUntilConsistent(StructuredProgram program, CandidatePoint point) {
    for (boolean more = true; ; more = program.polish()) {
      program.readWeights(point.weights);
      boolean consistent = point.provesConsistency();
      if (consistent || !more) {
        return consistent;
      }
    }
  }

  /** Tells whether it settled the checker's question; with no threshold, to within the gap. */
  public boolean settle(CertificateChecker checker, Centre centre, double gap) {
    for (int method = 0; method < methods.size(); method++) {
      if (patience[method] > 0) {
        if (settle(program(method), checker, centre, gap)) {
          patience[method]++;
          return true;
        }
        // The direct program is never given up, since a table may not fit in its place.
        patience[method] -= method < methods.size() - 1 ? 1 : 0;
      }
    }
    return false;
  }

  private boolean settle(
      StructuredProgram program, CertificateChecker checker, Centre centre, double gap) {
    if (polytope.condition == null || !polytope.condition.surelyPositive) {
      return minimise(program, checker.gamble, checker.threshold, checker, gap);
    }
    if (!Double.isNaN(checker.threshold)) {
      return minimise(program, shift(checker, checker.threshold), 0, checker, gap);
    }
    return approach(program, checker, centre, gap);
  }

  /** Dinkelbach's method: asks for a value just under the best so far, until there is none. */
  private boolean approach(
      StructuredProgram program, CertificateChecker checker, Centre centre, double gap) {
    System.arraycopy(centre.point.weights, 0, checker.point.weights, 0, polytope.weights);
    checker.offerPoint();
    // The proof's margin is this times P(given). The least that will do keeps the most digits.
    double under =
        Math.min(
            gap / 2,
            RowArithmetic.rounding(polytope.states)
                * (8 + requireNonNull(polytope.condition).reach));
    for (int step = 0; step < MOST_DINKELBACH_STEPS; step++) {
      double before = checker.scaledCeiling();
      double value = program.minimise(shift(checker, before - under), Double.NaN);
      if (offer(program, value <= 0, value > 0, checker, gap)
          || (checker.scaledCeiling() > before - under / 2
              && refine(program, shifted, checker, gap))) {
        return true;
      }
      if (checker.scaledCeiling() > before - under / 2) {
        if (under == gap / 2) {
          return false;
        }
        under = Math.min(gap / 2, 32 * under);
      }
    }
    return false;
  }

  private double[] shift(CertificateChecker checker, double level) {
    double[] indicator = requireNonNull(polytope.condition).indicator;
    // The gamble's size is under 2, so a level further out says no more.
    double clipped = Math.max(-4, Math.min(4, level));
    for (int s = 0; s < shifted.length; s++) {
      shifted[s] = checker.gamble[s] - clipped * indicator[s];
    }
    return shifted;
  }

  private boolean minimise(
      StructuredProgram program,
      double[] gamble,
      double threshold,
      CertificateChecker checker,
      double gap) {
    if (!Double.isNaN(threshold)) {
      double value = program.minimise(gamble, threshold);
      if (offer(program, value <= threshold, value > threshold, checker, gap)) {
        return true;
      }
    }
    double value = program.minimise(gamble, Double.NaN);
    return offer(program, !(value > threshold), !(value <= threshold), checker, gap)
        || refine(program, gamble, checker, gap);
  }

  private boolean refine(
      StructuredProgram program, double[] gamble, CertificateChecker checker, double gap) {
    for (int round = 0; round < MOST_REFINEMENTS && program.refine(gamble); round++) {
      if (offer(program, true, true, checker, gap)) {
        return true;
      }
    }
    return false;
  }

  private boolean offer(
      StructuredProgram program,
      boolean point,
      boolean multipliers,
      CertificateChecker checker,
      double gap) {
    if (point) {
      program.readWeights(checker.point.weights);
      checker.offerPoint();
    }
    if (multipliers && !checker.settled(gap)) {
      program.readMultipliers(checker.multipliers, tails);
      if (polytope.condition != null && !polytope.condition.surelyPositive) {
        // Outside the event, even a multiplier that is only a rounding error can spoil the proof.
        dropNoise(checker.multipliers);
      }
      checker.offerMultipliers(tails);
    }
    tally.spend(4 * (polytope.rows() + polytope.base.mapSize()));
    return checker.settled(gap);
  }
}
