package credal.formats.internal.shape;

import credal.formats.internal.sheet.Cell;

/**
 * What stands at the head of a row or a column.
 *
 * @param cell its name, which may be empty
 * @param group a wider heading that spans it, or ""
 * @param unit what a row or column of units says of it, or ""
 * @param role what the user says that it heads
 */
public record Heading(Cell cell, String group, String unit, Role role) {
  /** What a row or column holds. */
  public enum Role {
    UNKNOWN,
    PROBABILITIES,
    PAYOFFS
  }

  Heading(Cell cell, String group) {
    this(cell, group, "", Role.UNKNOWN);
  }

  Heading withUnit(String other) {
    return new Heading(cell, group, other, role);
  }

  Heading withRole(Role other) {
    return new Heading(cell, group, unit, other);
  }

  Heading withName(String name) {
    return new Heading(cell.withText(name), group, unit, role);
  }
}
