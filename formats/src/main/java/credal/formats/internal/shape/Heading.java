package credal.formats.internal.shape;

import credal.formats.internal.sheet.Cell;

/**
 * What stands at the head of a row or a column.
 *
 * @param cell its name, which may be empty
 * @param group a wider heading that spans it, or ""
 * @param unit what a row or column of units says of it, or ""
 * @param role what it is known to head
 */
public record Heading(Cell cell, String group, String unit, Role role) {
  /** What a row or column holds. */
  public enum Role {
    UNKNOWN,
    PROBABILITIES,
    PAYOFFS,
    /** One of the only options. */
    OPTION,
    /** One of many that differ only in their number, and so payoffs. */
    NUMBERED
  }

  Heading(Cell cell, String group) {
    this(cell, group, "", Role.UNKNOWN);
  }

  Heading withCell(Cell other) {
    return new Heading(other, group, unit, role);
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
