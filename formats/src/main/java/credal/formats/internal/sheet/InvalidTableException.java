package credal.formats.internal.sheet;

import credal.formats.table.TableReading.Answer;
import java.util.ArrayList;
import java.util.List;

/** A table is wrong or ambiguous. The message says where, what was found, and what would do. */
public final class InvalidTableException extends Exception {
  private static final long serialVersionUID = 1;

  private final String finding;
  private final String expected;
  private final long row;
  private final transient List<Answer> answers;

  InvalidTableException(String finding, String expected, long row, List<Answer> answers) {
    this.finding = finding;
    this.expected = expected;
    this.row = row;
    this.answers = answers;
  }

  /** Returns the same refusal with one more answer, about the rows or columns at some places. */
  public InvalidTableException offering(Cure cure, String... places) {
    List<Answer> more = new ArrayList<>(answers);
    more.add(cure.answer(places));
    return new InvalidTableException(finding, expected, row, List.copyOf(more));
  }

  /** Returns the same refusal with other advice, and with only these answers. */
  public InvalidTableException expecting(String advice, List<Answer> kept) {
    return new InvalidTableException(finding, advice, row, kept);
  }

  /** Returns what would do. */
  public String expected() {
    return expected;
  }

  /** Returns the file's row in which the fault lies. */
  public long row() {
    return row;
  }

  /** Returns the settings that would each settle it, if any would. */
  public List<Answer> answers() {
    return answers;
  }

  @Override
  public String getMessage() {
    return finding + "; expected " + expected;
  }
}
