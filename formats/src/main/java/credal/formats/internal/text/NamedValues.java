package credal.formats.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settings by name, as flags and query parameters give them. The last value of a name counts. */
public record NamedValues(Map<String, List<String>> values) {
  /** Returns every value of a setting. */
  public List<String> all(String name) {
    return List.copyOf(values.getOrDefault(name, List.of()));
  }

  /** Returns a setting's value, if it has one. */
  public Optional<String> text(String name) {
    return all(name).stream().reduce((earlier, later) -> later);
  }

  /** Reads a switch, which is on if it is named with no value. */
  public Optional<Boolean> flag(String name) {
    return read(
        name,
        "true or false",
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "", "true" -> true;
              case "false" -> false;
              default -> throw new IllegalArgumentException(text);
            });
  }

  /** Reads a constant's name in any letter case, with {@code -} or {@code _}. */
  public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    String expected =
        Stream.of(type.getEnumConstants())
            .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .collect(Collectors.joining(" or "));
    return read(
        name,
        expected,
        text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  /** Reads a value with a parser that throws {@link IllegalArgumentException}. */
  public <T> Optional<T> read(String name, String expected, Function<String, T> parser) {
    try {
      return text(name).map(parser);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          name + ": found '" + text(name).orElse("") + "'; expected " + expected, e);
    }
  }
}
