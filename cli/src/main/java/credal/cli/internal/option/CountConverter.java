package credal.cli.internal.option;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a whole number above zero. */
public final class CountConverter implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    long count = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : 0;
    if (count < 1 || count > Integer.MAX_VALUE) {
      throw new TypeConversionException(
          "found '" + text + "'; expected a whole number from 1 to " + Integer.MAX_VALUE);
    }
    return (int) count;
  }
}
