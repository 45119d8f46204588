package credal.solver.internal.input;

import credal.solver.InvalidProblemException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads and quotes the names that users type. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 8;

  private static final int FEW = 32;

  private Phrases() {}

  /** Returns where a name first comes again, or -1. */
  static int firstRepeat(List<String> names) {
    if (names.size() <= FEW) {
      // A set would cost a small problem dearly. One bit a hash code clears most names.
      long seen = 0;
      for (int i = 0; i < names.size(); i++) {
        long bit = 1L << names.get(i).hashCode();
        if ((seen & bit) != 0 && names.indexOf(names.get(i)) < i) {
          return i;
        }
        seen |= bit;
      }
      return -1;
    }
    Set<String> seen = new HashSet<>(2 * names.size());
    for (int i = 0; i < names.size(); i++) {
      if (!seen.add(names.get(i))) {
        return i;
      }
    }
    return -1;
  }

  public static <E extends Enum<E>> E parse(E[] values, String field, String name) {
    for (E value : values) {
      if (value.name().equals(name)) {
        return value;
      }
    }
    String canonical = name.strip().toUpperCase(Locale.ROOT).replace('-', '_');
    for (E value : values) {
      if (value.name().equals(canonical)) {
        return value;
      }
    }
    throw InvalidProblemException.of(field, quote(name), "one of " + Arrays.toString(values));
  }

  public static String quote(String name) {
    return '"' + shorten(name) + '"';
  }

  /** Joins the first few items, so that a message stays short whatever the problem's size. */
  public static <T> String list(Collection<T> items, Function<T, String> text) {
    return list(items, LONGEST_LIST, text);
  }

  /** Joins so many items at most, and counts the rest. */
  public static <T> String list(Collection<T> items, int most, Function<T, String> text) {
    String first = items.stream().limit(most).map(text).collect(Collectors.joining(", "));
    int rest = items.size() - most;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }

  static String shorten(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_QUOTE
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
  }

  /** Returns a hint if a number that should be a probability looks like a percentage. */
  public static String ifPercentage(double value) {
    return value > 1.5 && value <= 100
        ? "; it looks like a percentage, for which write "
            + number(BigDecimal.valueOf(value).movePointLeft(2).doubleValue())
        : "";
  }

  /** Writes a number as it would be typed: 2, not 2.0. */
  public static String number(double value) {
    String text = Double.toString(value).replace(".0E", "e").replace('E', 'e');
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
