package credal.solver.internal.input;

import credal.solver.InvalidProblemException;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.SignificantDigits;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a problem's parts against its states, and collects warnings. */
public final class InputChecker {
  /** How far from 1 rounding can plausibly take a total. */
  static final double TOTAL_TOLERANCE = 0.025 + 1e-12;

  private static final double SILENT_TOLERANCE = 1e-6;
  private static final int MOST_WARNINGS = 20;

  final List<String> states;
  private final Map<String, Integer> positions;
  private final List<String> warnings = new ArrayList<>();
  private final @Nullable Tally tally;
  private int warningCount;
  private double worstMiss;
  private @Nullable String rescaling;

  /**
   * Takes states that may be {@link Combinations}, or none for a chance tree.
   *
   * @param tally is charged for what is spelt out, unless that takes no more than the problem did
   */
  public InputChecker(List<String> states, @Nullable Tally tally) {
    this(states, new HashMap<>(), tally);
    if (states instanceof Combinations combinations) {
      claim(combinations.bytes());
    } else {
      distinct(states, i -> "states[" + i + "]");
    }
  }

  private InputChecker(List<String> states, Map<String, Integer> positions, @Nullable Tally tally) {
    this.states = states;
    this.positions = positions;
    this.tally = tally;
  }

  /**
   * Returns a source of checkers for the parts that this one has passed, which spare the states'
   * checks.
   */
  public Supplier<InputChecker> again() {
    List<String> names = states;
    Map<String, Integer> known = positions;
    return () -> new InputChecker(names, known, null);
  }

  void claim(long bytes) {
    if (tally != null) {
      tally.budget.reserve(bytes);
    }
    spend(bytes);
  }

  private void spend(long operations) {
    if (tally != null) {
      tally.spend(operations);
    }
  }

  public void options(List<String> names, double[][] utilities) {
    if (names.isEmpty()) {
      throw InvalidProblemException.of("options", "none", "at least one option, or a tree");
    }
    distinct(names, i -> "options[" + i + "].name");
    for (int i = 0; i < utilities.length; i++) {
      int option = i;
      perState(() -> "options[" + option + "].utilities", utilities[i]);
    }
  }

  private static void distinct(List<String> names, IntFunction<String> where) {
    int i = Phrases.firstRepeat(names);
    if (i >= 0) {
      throw InvalidProblemException.of(
          where.apply(i), Phrases.quote(names.get(i)) + " again", "a name not used before");
    }
  }

  /** Checks for one finite number a state. */
  double[] perState(Supplier<String> where, double[] values) {
    if (values.length != states.size()) {
      throw InvalidProblemException.of(
          where.get(),
          values.length + (values.length == 1 ? " number" : " numbers"),
          states.size() + ", one for each state");
    }
    // One fast sum clears nearly every array.
    if (!Double.isFinite(Kernels.FASTEST.dot(values, values, values.length))) {
      for (int s = 0; s < values.length; s++) {
        if (!Double.isFinite(values[s])) {
          finite(where.get() + "[" + s + "]", values[s]);
        }
      }
    }
    return values;
  }

  /** Checks for one number a state, each from 0 to the greatest. */
  double[] perStateUpTo(String where, double[] values, double greatest) {
    perState(() -> where, values);
    for (int s = 0; s < values.length; s++) {
      if (values[s] < 0 || values[s] > greatest) {
        within(where + "[" + s + "]", values[s], 0, greatest);
      }
    }
    return values;
  }

  static double finite(String where, double value) {
    if (!Double.isFinite(value)) {
      throw InvalidProblemException.of(where, Phrases.number(value), "a finite number");
    }
    return value;
  }

  public static double within(String where, double value, double least, double greatest) {
    if (finite(where, value) < least || value > greatest) {
      String range =
          greatest == Double.MAX_VALUE
              ? Phrases.number(least) + " or more"
              : "a number from " + Phrases.number(least) + " to " + Phrases.number(greatest);
      String hint = greatest == 1 ? Phrases.ifPercentage(value) : "";
      throw InvalidProblemException.of(where, Phrases.number(value), range + hint);
    }
    return value;
  }

  double[] distribution(String where, double[] probabilities) {
    return rescaled(() -> where, perStateUpTo(where, probabilities, Double.MAX_VALUE));
  }

  /** Returns non-negative shares divided by their total, which must be nearly 1. */
  double[] rescaled(Supplier<String> where, double[] shares) {
    double total = Accurate.sum(shares);
    double miss = Math.abs(total - 1);
    if (!(miss <= TOTAL_TOLERANCE)) {
      boolean percentages = Math.abs(total / 100 - 1) <= TOTAL_TOLERANCE;
      throw InvalidProblemException.of(
          where.get(),
          "a total of "
              + Phrases.number(SignificantDigits.toDigits(Arrays.stream(shares).sum(), 12)),
          "a total of 1"
              + (percentages ? "; these look like percentages, so divide each by 100" : ""));
    }
    if (miss >= SILENT_TOLERANCE && miss > worstMiss) {
      worstMiss = miss;
      rescaling =
          where.get()
              + ": the total is "
              + Phrases.number(SignificantDigits.toDigits(total, 12))
              + ", and was rescaled to 1";
    }
    double[] rescaled = new double[shares.length];
    for (int s = 0; s < shares.length; s++) {
      rescaled[s] = shares[s] / total;
    }
    return rescaled;
  }

  /** Returns the positions of states, each named once. */
  int[] event(String where, List<String> names) {
    if (states instanceof Combinations combinations) {
      int[] event = matching(combinations, () -> where, names, null);
      claim((long) Integer.BYTES * event.length);
      return event;
    }
    for (int s = positions.size(); s < states.size(); s++) {
      positions.put(states.get(s), s);
    }
    distinct(names, i -> where + "[" + i + "]");
    int[] event = new int[names.size()];
    for (int i = 0; i < event.length; i++) {
      Integer position = positions.get(names.get(i));
      if (position == null) {
        throw InvalidProblemException.of(
            where + "[" + i + "]",
            Phrases.quote(names.get(i)),
            "one of the states: " + Phrases.list(states, Phrases::quote));
      }
      event[i] = position;
    }
    return event;
  }

  /** Returns, in order, those of some sorted states that are in an event. */
  int[] eventAmong(Supplier<String> where, List<String> names, int[] among) {
    boolean all = among.length == states.size();
    int[] event =
        states instanceof Combinations combinations
            ? matching(combinations, where, names, all ? null : among)
            : common(event(where.get(), names), among);
    Arrays.sort(event);
    return event;
  }

  /** Parts of names may overlap. A state keeps the place of the first that matches it. */
  private int[] matching(
      Combinations all, Supplier<String> where, List<String> parts, int @Nullable [] among) {
    distinct(parts, i -> where.get() + "[" + i + "]");
    IntStream.Builder event = IntStream.builder();
    BitSet seen = new BitSet();
    for (int i = 0; i < parts.size(); i++) {
      int part = i;
      int[] matches =
          all.matching(() -> where.get() + "[" + part + "]", parts.get(i), among, this::spend);
      if (parts.size() == 1) {
        return matches;
      }
      for (int state : matches) {
        if (!seen.get(state)) {
          seen.set(state);
          event.add(state);
        }
      }
    }
    return event.build().toArray();
  }

  static int[] common(int[] states, int[] sorted) {
    return Arrays.stream(states).filter(s -> Arrays.binarySearch(sorted, s) >= 0).toArray();
  }

  public int[] someStates(String where, List<String> names) {
    if (names.isEmpty()) {
      throw InvalidProblemException.of(where, "no states", "at least one");
    }
    return event(where, names);
  }

  public static List<String> namesOf(int[] positions, List<String> names) {
    String[] chosen = new String[positions.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = names.get(positions[i]);
    }
    return List.of(chosen);
  }

  void warn(String warning) {
    if (warningCount++ < MOST_WARNINGS) {
      warnings.add(warning);
    }
  }

  public List<String> warnings() {
    if (rescaling != null) {
      warnings.add(0, rescaling);
    }
    if (warningCount > MOST_WARNINGS) {
      warnings.add("and " + (warningCount - MOST_WARNINGS) + " more warnings");
    }
    return List.copyOf(warnings);
  }
}
