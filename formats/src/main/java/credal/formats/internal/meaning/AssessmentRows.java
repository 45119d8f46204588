package credal.formats.internal.meaning;

import credal.common.text.Wording;
import credal.formats.internal.label.BoundLabel;
import credal.formats.internal.shape.Line;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.TableReading;
import credal.json.JsonRecords;
import credal.schemas.Assessment;
import credal.schemas.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row with a number under "at least" or "at most" bounds the expectation of its gamble. */
final class AssessmentRows {
  private AssessmentRows() {}

  static void claim(Roles roles) throws InvalidTableException {
    for (BoundLabel bound : BoundLabel.values()) {
      for (Line column : List.copyOf(roles.states)) {
        if (column.isOpen()
            && (bound.is(column.name())
                || (bound.mayBe(column.name()) && hasGapBesideOption(roles, column)))) {
          if (roles.bounds.put(bound, column) != null) {
            throw roles.ask(column, " again", "it only once", Cure.LEAVE_OUT);
          }
          roles.states.remove(column);
          roles.log.mark(
              column, TableReading.Role.ASSESSMENT, "It bounds the expectations of quantities.");
        }
      }
    }
    roles.assessments.addAll(
        roles.takeOptions(
            row -> roles.bounds.values().stream().anyMatch(column -> !row.isEmptyAt(column))));
    for (Line row : roles.assessments) {
      roles.log.mark(
          row, TableReading.Role.ASSESSMENT, "It is a quantity whose expectation is bounded.");
    }
  }

  static List<Assessment> read(Roles roles) throws InvalidTableException {
    List<Assessment> assessments = new ArrayList<>();
    for (Line row : roles.assessments) {
      Assessment assessment = JsonRecords.withDefaults(Assessment.class);
      assessment.setGamble(Doubles.of(roles.gambles(List.of(row))[0]));
      Double lower = bound(roles, row, BoundLabel.AT_LEAST);
      Double upper = bound(roles, row, BoundLabel.AT_MOST);
      if (lower != null && upper != null && lower > upper) {
        throw roles.fault(
            row,
            " to be at least " + Wording.number(lower) + " and at most " + Wording.number(upper),
            "the smaller bound first");
      }
      assessment.setLower(lower);
      assessment.setUpper(upper);
      assessments.add(assessment);
    }
    return assessments;
  }

  /** "Lower bound" with a number for every option is a state. */
  private static boolean hasGapBesideOption(Roles roles, Line column) {
    return roles.options.stream()
        .anyMatch(
            row ->
                row.probabilities().isEmpty()
                    && roles.states.stream()
                        .filter(
                            other ->
                                Stream.of(BoundLabel.values())
                                    .anyMatch(bound -> bound.mayBe(other.name())))
                        .allMatch(other -> row.at(other).isEmpty())
                    && row.at(column).isEmpty());
  }

  private static @Nullable Double bound(Roles roles, Line row, BoundLabel bound)
      throws InvalidTableException {
    Line column = roles.bounds.get(bound);
    return column == null || row.at(column).isEmpty() ? null : roles.numbers.read(row.at(column));
  }
}
