package credal.cli.internal.option;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.InvalidProblemException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Checks the names that a flag takes, and lists them for help and shell completion. */
abstract class EnumNames implements ITypeConverter<String>, Iterable<String> {
  private final Enum<?>[] values;
  private final Function<String, Enum<?>> parse;

  private EnumNames(Enum<?>[] values, Function<String, Enum<?>> parse) {
    this.values = values;
    this.parse = parse;
  }

  @Override
  public String convert(String typed) {
    try {
      return parse.apply(typed).name();
    } catch (InvalidProblemException e) {
      throw new TypeConversionException(
          "found '" + typed + "'; expected one of " + String.join(", ", this));
    }
  }

  @Override
  public Iterator<String> iterator() {
    return Arrays.stream(values)
        .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .iterator();
  }

  static final class Criteria extends EnumNames {
    Criteria() {
      super(Criterion.values(), Criterion::parse);
    }
  }

  static final class Algorithms extends EnumNames {
    Algorithms() {
      super(Algorithm.values(), Algorithm::parse);
    }
  }
}
