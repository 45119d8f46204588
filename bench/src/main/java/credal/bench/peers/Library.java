package credal.bench.peers;

import credal.solver.Assessment;
import credal.solver.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Decides generated problems, whose beliefs are lower bounds on gambles, with another library. */
public enum Library {
  OJALGO,
  COMMONS_MATH,
  GLOP,
  CLP;

  private static final double TIE = 1e-9;

  /** Returns the maximal options, by the paper's Algorithm 2. */
  public List<String> maximal(Problem problem) {
    int states = problem.states().size();
    List<double[]> options = options(problem);
    boolean[] kept = new boolean[options.size()];
    try (PeerProgram credalSet =
        model(new PeerProgram.Rows(assessments(problem, states), states, states))) {
      int[] bestFirst = bestFirst(options, credalSet.anyPoint());
      for (int rank = 0; rank < bestFirst.length; rank++) {
        double[] option = options.get(bestFirst[rank]);
        boolean beaten = false;
        for (int above = 0; above < rank && !beaten; above++) {
          double[] lead = MathArrays.ebeSubtract(options.get(bestFirst[above]), option);
          beaten = credalSet.minimum(lead) > TIE;
        }
        kept[bestFirst[rank]] = !beaten;
      }
    }
    return IntStream.range(0, kept.length)
        .filter(f -> kept[f])
        .mapToObj(problem.options()::get)
        .toList();
  }

  /**
   * Tells whether these are the maximal options. Dominance is transitive, so they are if they beat
   * all the others and not each other. That takes far fewer programs than finding them.
   */
  public boolean confirmsMaximal(Problem problem, List<String> claimed) {
    int states = problem.states().size();
    List<double[]> rivals =
        claimed.stream().map(name -> problem.utilities(problem.options().indexOf(name))).toList();
    try (PeerProgram credalSet =
        model(new PeerProgram.Rows(assessments(problem, states), states, states))) {
      for (int f = 0; f < problem.options().size(); f++) {
        double[] option = problem.utilities(f);
        boolean beaten =
            rivals.stream()
                .anyMatch(rival -> credalSet.minimum(MathArrays.ebeSubtract(rival, option)) > TIE);
        if (beaten == claimed.contains(problem.options().get(f))) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * Returns the E-admissible options, by one program each: minimise best - E(f), where best is at
   * least every option's expectation. Written so, all the programs share their rows, and a library
   * that keeps its basis starts warm.
   */
  public List<String> admissible(Problem problem) {
    int states = problem.states().size();
    List<double[]> options = options(problem);
    List<double[]> shortfalls = new ArrayList<>();
    // Measured from the least utility, best is never negative.
    double least = options.stream().flatMapToDouble(Arrays::stream).min().orElseThrow();
    for (double[] option : options) {
      double[] shortfall = Arrays.copyOf(option, states + 1);
      Arrays.setAll(shortfall, s -> least - shortfall[s]);
      shortfall[states] = 1;
      shortfalls.add(shortfall);
    }
    List<double[]> rows = new ArrayList<>(assessments(problem, states + 1));
    rows.addAll(shortfalls);
    try (PeerProgram polytope = model(new PeerProgram.Rows(rows, states, states + 1))) {
      return IntStream.range(0, options.size())
          .filter(f -> polytope.minimum(shortfalls.get(f)) <= TIE)
          .mapToObj(problem.options()::get)
          .toList();
    }
  }

  private PeerProgram model(PeerProgram.Rows rows) {
    return switch (this) {
      case OJALGO -> OjAlgoProgram.of(rows);
      case COMMONS_MATH -> CommonsMathProgram.of(rows);
      case GLOP, CLP -> new OrToolsProgram(name(), rows);
    };
  }

  private static List<double[]> options(Problem problem) {
    return IntStream.range(0, problem.options().size()).mapToObj(problem::utilities).toList();
  }

  private static List<double[]> assessments(Problem problem, int width) {
    List<double[]> rows = new ArrayList<>();
    for (Assessment assessment : problem.belief().assessments()) {
      double[] row = assessment.gamble().orElseThrow();
      double lower = assessment.lower().orElseThrow();
      Arrays.setAll(row, s -> row[s] - lower);
      rows.add(Arrays.copyOf(row, width));
    }
    return rows;
  }

  private static int[] bestFirst(List<double[]> options, double[] distribution) {
    double[] means = new double[options.size()];
    for (int f = 0; f < means.length; f++) {
      for (int s = 0; s < distribution.length; s++) {
        means[f] += distribution[s] * options.get(f)[s];
      }
    }
    return IntStream.range(0, means.length)
        .boxed()
        .sorted(Comparator.comparingDouble(f -> -means[f]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
