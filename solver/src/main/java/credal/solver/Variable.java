package credal.solver;

import java.util.List;

/** Something unknown, and the values that it may take. Checked when its problem is built. */
public record Variable(String name, List<String> values) {
  /** Copies the values. */
  public Variable {
    values = List.copyOf(values);
  }

  /** Returns the variable with these values. */
  public static Variable of(String name, String... values) {
    return new Variable(name, List.of(values));
  }
}
