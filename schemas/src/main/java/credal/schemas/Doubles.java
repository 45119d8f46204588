package credal.schemas;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.NullMarked;

/** Lists of doubles that take 8 bytes a number, for the arrays in Avro's generated classes. */
@NullMarked
public final class Doubles {
  private Doubles() {}

  /** Returns a list of fixed size that is backed by {@code values}. */
  public static List<Double> of(double... values) {
    return new View(values);
  }

  /** Returns the list's numbers: its own array if {@link #of} made it, and otherwise a copy. */
  public static double[] toArray(List<Double> list) {
    return list instanceof View view
        ? view.values
        : list.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static final class View extends AbstractList<Double> implements RandomAccess {
    private final double[] values;

    View(double[] values) {
      this.values = values;
    }

    @Override
    public Double get(int index) {
      return values[index];
    }

    @Override
    public Double set(int index, Double value) {
      double old = values[index];
      values[index] = value;
      return old;
    }

    @Override
    public int size() {
      return values.length;
    }
  }
}
