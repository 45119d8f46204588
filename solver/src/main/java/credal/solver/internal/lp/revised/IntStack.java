package credal.solver.internal.lp.revised;

import java.util.Arrays;

/** A growing list of ints. */
final class IntStack {
  private int[] items = new int[4];
  int size;

  void push(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  int pop() {
    return items[--size];
  }

  int get(int index) {
    return items[index];
  }
}
