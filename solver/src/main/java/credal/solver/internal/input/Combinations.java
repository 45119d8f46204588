package credal.solver.internal.input;

import credal.solver.InvalidProblemException;
import credal.solver.Variable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.StringJoiner;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The states that variables make, the last variable changing fastest. Names are made when they are
 * asked for, so that too many combinations cost nothing to refuse.
 */
public final class Combinations extends AbstractList<String> implements RandomAccess {
  private final List<Variable> variables;
  private final Map<String, Integer> variableByName = new HashMap<>();
  private final List<Map<String, Integer>> valueByName = new ArrayList<>();

  /** How far apart two states are that differ by one step in a variable. */
  private final int[] strides;

  private final double count;

  public Combinations(List<Variable> variables) {
    this.variables = variables;
    if (variables.isEmpty()) {
      throw InvalidProblemException.of("variables", "none", "at least one");
    }
    for (Variable variable : variables) {
      String where = "variables[" + valueByName.size() + "]";
      file(variable.name(), ",=", variableByName, () -> where + ".name");
      if (variable.values().isEmpty()) {
        throw InvalidProblemException.of(where + ".values", "none", "at least one");
      }
      Map<String, Integer> values = new HashMap<>();
      for (String value : variable.values()) {
        file(value, ",", values, () -> where + ".values[" + values.size() + "]");
      }
      valueByName.add(values);
    }
    strides = new int[variables.size()];
    double product = 1;
    for (int v = strides.length - 1; v >= 0; v--) {
      strides[v] = (int) product;
      product *= sizeOf(v);
    }
    count = product;
  }

  private static void file(
      String name, String separators, Map<String, Integer> known, Supplier<String> where) {
    if (name.isEmpty() || separators.chars().anyMatch(mark -> name.indexOf(mark) >= 0)) {
      throw InvalidProblemException.of(
          where.get(),
          Phrases.quote(name),
          "a name that is not empty and has no " + String.join(" or ", quoted(separators)));
    }
    if (known.putIfAbsent(name, known.size()) != null) {
      throw InvalidProblemException.of(
          where.get(), Phrases.quote(name) + " again", "a name not used before");
    }
  }

  private static List<String> quoted(String marks) {
    return marks.chars().mapToObj(mark -> Phrases.quote(Character.toString(mark))).toList();
  }

  /** Returns how many there are, which may be more than a list can hold. */
  public double count() {
    return count;
  }

  /** Returns each variable's values as events, but of two values only the first. */
  Stream<String> singleValues() {
    return variables.stream()
        .flatMap(
            each ->
                each.values().stream()
                    .limit(
                        each.values().size() > 2 ? each.values().size() : each.values().size() - 1)
                    .map(value -> each.name() + "=" + value));
  }

  /** Tells whether a state says more than one variable's value. */
  public boolean areJoint() {
    return variables.stream().filter(each -> each.values().size() > 1).count() > 1;
  }

  /** Returns about the memory that two numbers for each state would take. */
  long bytes() {
    return (long) Math.min(0x1p60, count * 16);
  }

  @Override
  public int size() {
    return (int) count;
  }

  @Override
  public String get(int state) {
    if (state < 0 || state >= size()) {
      throw new IndexOutOfBoundsException(state);
    }
    StringJoiner name = new StringJoiner(",");
    for (int v = 0; v < strides.length; v++) {
      name.add(variables.get(v).name() + "=" + variables.get(v).values().get(valueOf(v, state)));
    }
    return name.toString();
  }

  /** Returns, in order, the states that match part of a name, of all or of some sorted ones. */
  int[] matching(Supplier<String> where, String part, int @Nullable [] among, LongConsumer work) {
    Map<Integer, Integer> fixed = parse(where, part);
    int matches = size();
    for (int variable : fixed.keySet()) {
      matches /= sizeOf(variable);
    }
    work.accept(
        4L * strides.length + 4L * Math.min(matches, among == null ? matches : among.length));
    if (among != null && among.length <= matches) {
      int[] states = among;
      for (Map.Entry<Integer, Integer> each : fixed.entrySet()) {
        int variable = each.getKey();
        int value = each.getValue();
        states = Arrays.stream(states).filter(s -> valueOf(variable, s) == value).toArray();
      }
      return states;
    }
    int[] states = listed(fixed, matches);
    return among == null ? states : InputChecker.common(states, among);
  }

  private int[] listed(Map<Integer, Integer> fixed, int matches) {
    int[] states = new int[matches];
    fixed.forEach((variable, value) -> states[0] += value * strides[variable]);
    int filled = 1;
    for (int v = strides.length - 1; v >= 0; v--) {
      int block = filled;
      for (int end = fixed.containsKey(v) ? block : block * sizeOf(v); filled < end; filled++) {
        states[filled] = states[filled - block] + strides[v];
      }
    }
    return states;
  }

  private Map<Integer, Integer> parse(Supplier<String> where, String part) {
    Map<Integer, Integer> fixed = new HashMap<>();
    for (String term : part.split(",", -1)) {
      int equals = term.indexOf('=');
      Integer variable = equals < 0 ? null : find(variableByName, term.substring(0, equals));
      if (variable == null) {
        throw InvalidProblemException.of(
            where.get(),
            Phrases.quote(term),
            "variable=value, with one of the variables "
                + Phrases.list(variables, each -> Phrases.quote(each.name())));
      }
      Variable named = variables.get(variable);
      Integer value = find(valueByName.get(variable), term.substring(equals + 1));
      if (value == null) {
        throw InvalidProblemException.of(
            where.get(),
            Phrases.quote(term),
            "one of the values of %s: %s"
                .formatted(
                    Phrases.quote(named.name()), Phrases.list(named.values(), Phrases::quote)));
      }
      if (fixed.put(variable, value) != null) {
        throw InvalidProblemException.of(
            where.get(),
            Phrases.quote(named.name()) + " twice in " + Phrases.quote(part),
            "each variable once; to allow either value, list each as an item of its own");
      }
    }
    return fixed;
  }

  private static @Nullable Integer find(Map<String, Integer> known, String name) {
    Integer exact = known.get(name);
    return exact != null ? exact : known.get(name.strip());
  }

  private int sizeOf(int variable) {
    return variables.get(variable).values().size();
  }

  private int valueOf(int variable, int state) {
    return state / strides[variable] % sizeOf(variable);
  }
}
