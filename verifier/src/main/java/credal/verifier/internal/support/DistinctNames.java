package credal.verifier.internal.support;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Distinct names and their positions. */
public final class DistinctNames {
  public final List<String> all;
  private final String kind;
  private final Map<String, Integer> positions = new HashMap<>();

  /** Finds all the names that part of a name stands for, if any part does. */
  private final @Nullable Function<String, List<Integer>> matching;

  public DistinctNames(String kind, List<String> all) {
    this(kind, all, null);
  }

  public DistinctNames(
      String kind, List<String> all, @Nullable Function<String, List<Integer>> matching) {
    this.matching = matching;
    this.kind = kind;
    this.all = all;
    Rejection.require(!all.isEmpty(), "the problem has no " + kind);
    for (String name : all) {
      if (positions.put(name, positions.size()) != null) {
        throw new Rejection("the problem repeats the " + kind + " " + name);
      }
    }
  }

  public int size() {
    return all.size();
  }

  public int position(String name) {
    Integer position = positions.get(name);
    if (position == null) {
      throw new Rejection("the problem has no " + kind + " " + name);
    }
    return position;
  }

  public List<Integer> positions(List<String> names) {
    return matching == null
        ? names.stream().map(this::position).distinct().toList()
        : names.stream().map(matching).flatMap(List::stream).distinct().toList();
  }

  public List<Integer> positions() {
    return IntStream.range(0, size()).boxed().toList();
  }

  /** Requires exactly one item for each name, in the problem's order. */
  public <T> List<T> oneEach(String what, List<T> items, Function<T, String> name) {
    Rejection.require(
        items.stream().map(name).toList().equals(all),
        "the " + what + " do not list each " + kind + " once, in order");
    return items;
  }
}
