package credal.solver.internal.lp.interior;

import credal.solver.internal.lp.certificate.GamblesWithThresholds;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's program (P0'): for each gamble, a distribution in the credal set under which it is no
 * more than its threshold. The standard primal-dual method solves it as one program, from an
 * infeasible start, with one barrier and one step length. Only the factorisation goes block by
 * block. The simplex method settles any block that this leaves open.
 */
public final class BlockProgram {
  private final InteriorPointSet set;
  private final Face face;
  private final Tally tally;
  private final NewtonStep newton;
  private final int last;
  private final List<Block> blocks = new ArrayList<>();
  private final double[] gamble;

  private final double[] values;
  private final double[] noCosts;

  public BlockProgram(InteriorPointSet set) {
    this.set = set;
    face = set.face;
    tally = set.tally;
    last = face.basic.length;
    gamble = new double[face.polytope.givenStates()];

    values = Arrays.copyOf(face.values, last + 1);
    noCosts = new double[face.nonbasic.length];
    double[][] matrix = Arrays.copyOf(face.matrix, last + 1);
    matrix[last] = noCosts;
    newton = new NewtonStep(matrix, noCosts.length, tally);
  }

  public boolean isFeasible(int count, GamblesWithThresholds gambles) {
    tally.linearPrograms++;
    load(count, gambles);
    boolean arrived = count == 0;
    for (int step = 0; !arrived && step < InteriorPointSet.MOST_STEPS && aim(count); step++) {
      tally.iterations++;
      arrived = move(count);
      for (int j = 0; j < count; j++) {
        if (provesInfeasible(j, gambles)) {
          return false;
        }
      }
    }
    for (int j = 0; j < count; j++) {
      double threshold = pose(j, gambles);
      if (!set.offerPoint(blocks.get(j).at)) {
        set.primal().settle();
      }
      if (set.floor() > threshold) {
        return false;
      }
    }
    return true;
  }

  private double pose(int j, GamblesWithThresholds gambles) {
    tally.spend(face.polytope.base.mapSize() + (long) last * face.width());
    double threshold = gambles.write(j, gamble);
    set.checker.pose(gamble, threshold);
    return threshold;
  }

  private void load(int count, GamblesWithThresholds gambles) {
    tally.budget.reserveTable(5L * Math.max(0, count - blocks.size()), last + noCosts.length + 8L);
    while (blocks.size() < count) {
      blocks.add(new Block(last + 1, noCosts.length));
    }
    for (int j = 0; j < count; j++) {
      Block block = blocks.get(j);
      pose(j, gambles);
      double constant = set.express(block.slopes);
      // A threshold far above the gamble says no more than one just above it.
      block.room = Math.min(set.checker.threshold, 4) - constant;
      block.at.reset();
    }
  }

  private boolean aim(int count) {
    double gap = 0;
    for (int j = 0; j < count; j++) {
      gap += blocks.get(j).at.gap();
    }
    double mu = InteriorPointSet.CENTRING * gap / count / blocks.get(0).at.size();
    for (int j = 0; j < count; j++) {
      Block block = blocks.get(j);
      newton.setRow(last, block.slopes);
      values[last] = block.room;
      if (!newton.aim(block.at, mu, values, noCosts, block.target)) {
        return false;
      }
    }
    return true;
  }

  /** Steps, and tells whether the step was a full one, which ends at a feasible point. */
  private boolean move(int count) {
    double primal = 1;
    double dual = 1;
    for (int j = 0; j < count; j++) {
      Block block = blocks.get(j);
      primal = Math.min(primal, InteriorPointSet.STRIDE * block.at.primalRoom(block.target));
      dual = Math.min(dual, InteriorPointSet.STRIDE * block.at.dualRoom(block.target));
    }
    for (int j = 0; j < count; j++) {
      Block block = blocks.get(j);
      block.at.movePrimal(block.target, primal);
      block.at.moveDual(block.target, dual);
    }
    return primal == 1;
  }

  /** A positive dual value is a ray, and its direction proves the gamble above its threshold. */
  private boolean provesInfeasible(int j, GamblesWithThresholds gambles) {
    Block block = blocks.get(j);
    double[] z = block.at.zBasic;
    values[last] = block.room;
    if (Kernels.FASTEST.dot(values, z, z.length) >= 0) {
      return false;
    }
    pose(j, gambles);
    return set.offerMultipliers(block.at, 1 / z[last]);
  }

  /** One distribution, with the extra row: slack + slopes . nonbasic = room. */
  private static final class Block {
    final Iterate at;
    final Iterate target;
    final double[] slopes;
    double room;

    Block(int rows, int columns) {
      at = new Iterate(rows, columns);
      target = new Iterate(rows, columns);
      slopes = new double[columns];
    }
  }
}
