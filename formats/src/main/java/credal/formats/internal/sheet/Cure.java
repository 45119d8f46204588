package credal.formats.internal.sheet;

import credal.formats.table.TableReading.Answer;
import java.util.List;
import java.util.Map;

/** The settings that can answer a refusal. */
public enum Cure {
  PROBABILITIES("Read it as probabilities", "probabilities", ""),
  PAYOFFS("Read it as payoffs", "payoffs", ""),
  LEAVE_OUT("Leave it out", "leave-out", ""),
  DRAWS("Each row is a simulation draw", "draws", "true"),
  OPTIONS_IN_ROWS("Each row is an option", "orientation", "options-in-rows"),
  OPTIONS_IN_COLUMNS("Each column is an option", "orientation", "options-in-columns"),
  OPTIONS_FIRST("The first of the two names the options", "orientation", "options-in-rows"),
  STATES_FIRST("The second of the two names the options", "orientation", "options-in-columns"),
  DECIMAL_POINT("Decimals follow a point, as in 1,234.5", "decimal-mark", "point"),
  DECIMAL_COMMA("Decimals follow a comma, as in 1.234,5", "decimal-mark", "comma");

  private final String label;
  private final String setting;

  /** Empty where the setting names rows or columns. */
  private final String value;

  Cure(String label, String setting, String value) {
    this.label = label;
    this.setting = setting;
    this.value = value;
  }

  public String flag() {
    return "--" + setting;
  }

  Answer answer(String... places) {
    return new Answer(label, Map.of(setting, value.isEmpty() ? List.of(places) : List.of(value)));
  }
}
