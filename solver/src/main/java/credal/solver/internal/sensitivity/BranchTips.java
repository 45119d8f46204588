package credal.solver.internal.sensitivity;

import static java.util.Objects.requireNonNull;

import credal.solver.Sensitivity;
import credal.solver.internal.belief.ChanceModel;
import credal.solver.internal.belief.Draw;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.Compilation;
import credal.solver.internal.support.Tally;
import credal.solver.internal.tree.Rollback;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tipping points of a chance tree with exact probabilities. Moving a branch's probability
 * changes no value below its node. So the only rivals are the best strategy through each node of
 * its draw, and the best that avoids the draw.
 */
final class BranchTips {
  private final ChanceModel model;
  private final Rollback rollback;
  private final NearestTips tips = new NearestTips();

  /**
   * A node at which a history's choices end.
   *
   * @param gap how far the best strategy through it is behind the best of all
   * @param best whether it is on that one
   */
  private record Stop(CheckedNode node, double gap, boolean best) {}

  private BranchTips(ChanceModel model, Rollback rollback) {
    this.model = model;
    this.rollback = rollback;
  }

  static List<Sensitivity.TippingPoint> of(CheckedProblem problem, Tally tally) {
    Compilation stated = problem.under(1);
    ChanceModel model = requireNonNull(stated.belief().chance());
    CheckedNode root = requireNonNull(stated.tree());
    if (model.conflict().isPresent() || !isExact(root, model)) {
      return List.of();
    }
    BranchTips search =
        new BranchTips(model, new Rollback(root, model::bounds, problem.costs(), tally));
    search.visit(List.of(new Stop(root, 0, true)), 1, null);
    return search.tips.nearestFirst();
  }

  private static boolean isExact(CheckedNode node, ChanceModel model) {
    Draw.Outcome outcome = node.outcome;
    return (outcome == null || model.bounds(outcome.draw()).isExact(outcome.position()))
        && node.children.stream().allMatch(child -> isExact(child, model));
  }

  /**
   * Visits one history.
   *
   * @param entries the nodes at which it begins
   * @param reach its probability
   * @param avoiding a stop of the best strategy that never comes to it
   */
  private void visit(List<Stop> entries, double reach, @Nullable Stop avoiding) {
    List<Stop> stops = new ArrayList<>();
    entries.forEach(entry -> addStops(entry, reach, stops));
    Map<Draw, List<Stop>> byDraw = new LinkedHashMap<>();
    for (Stop stop : stops) {
      if (stop.node.draw != null) {
        byDraw.computeIfAbsent(stop.node.draw, key -> new ArrayList<>()).add(stop);
      }
    }
    byDraw.forEach(
        (draw, own) -> {
          Stop other =
              own.stream().noneMatch(Stop::best)
                  ? null
                  : Stream.concat(
                          Stream.ofNullable(avoiding),
                          stops.stream().filter(stop -> !draw.equals(stop.node.draw)))
                      .min(Comparator.comparingDouble(Stop::gap))
                      .orElse(null);
          visit(draw, own, reach, other);
        });
  }

  private void addStops(Stop from, double reach, List<Stop> stops) {
    if (!from.node.decides()) {
      stops.add(from);
      return;
    }
    CheckedNode best = rollback.bestChoice(from.node);
    for (CheckedNode choice : from.node.children) {
      double gap = from.gap + reach * (rollback.lower(best) - rollback.lower(choice));
      addStops(new Stop(choice, gap, from.best && choice.equals(best)), reach, stops);
    }
  }

  private void visit(Draw draw, List<Stop> own, double reach, @Nullable Stop avoiding) {
    double[] stated = model.bounds(draw).centre();
    List<Stop> rivals = Stream.concat(own.stream(), Stream.ofNullable(avoiding)).toList();
    double[] gaps = rivals.stream().mapToDouble(Stop::gap).toArray();
    double[] means = own.stream().mapToDouble(stop -> mean(stop.node, stated)).toArray();
    double size =
        reach * own.stream().mapToDouble(stop -> rollback.size(stop.node)).max().orElseThrow();
    List<CheckedNode> branches =
        own.stream().filter(Stop::best).findAny().orElse(own.get(0)).node.children;
    for (CheckedNode branch : branches) {
      int k = requireNonNull(branch.outcome).position();
      if (stated[k] < 1 && (branches.size() > 2 || branch.equals(branches.get(0)))) {
        double[] slopes = new double[gaps.length];
        double ofBest = 0;
        for (int i = 0; i < own.size(); i++) {
          slopes[i] =
              reach
                  * (rollback.lower(own.get(i).node.branches.get(k)) - means[i])
                  / (1 - stated[k]);
          ofBest = own.get(i).best ? slopes[i] : ofBest;
        }
        for (int i = 0; i < slopes.length; i++) {
          slopes[i] -= ofBest;
        }
        tips.add(
            stated[k],
            gaps,
            slopes,
            size,
            (from, at, rival) ->
                new Sensitivity.TippingPoint(
                    Optional.empty(),
                    Optional.of(branch.path()),
                    from,
                    at,
                    rollback.nameOfBestThrough(rivals.get(rival).node)));
      }
      visit(
          own.stream()
              .map(stop -> new Stop(stop.node.branches.get(k), stop.gap, stop.best))
              .toList(),
          reach * stated[k],
          avoiding);
    }
  }

  private double mean(CheckedNode node, double[] stated) {
    return node.children.stream()
        .mapToDouble(
            branch -> stated[requireNonNull(branch.outcome).position()] * rollback.lower(branch))
        .sum();
  }
}
