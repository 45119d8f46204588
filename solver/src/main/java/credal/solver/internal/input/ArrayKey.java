package credal.solver.internal.input;

import java.util.Arrays;
import java.util.Objects;

/** Lets an array of numbers be a key by its contents, with no boxing. */
record ArrayKey(Object array) {
  @Override
  public boolean equals(Object other) {
    return other instanceof ArrayKey key && Objects.deepEquals(array, key.array);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {array});
  }
}
