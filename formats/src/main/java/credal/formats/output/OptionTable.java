package credal.formats.output;

import static java.util.Objects.requireNonNullElse;

import credal.formats.internal.text.TextTable;
import credal.schemas.OptionBounds;
import credal.schemas.Threshold;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The terminal's table of options, with their expectations, their thresholds or both. */
final class OptionTable {
  private final List<String> headings = new ArrayList<>();
  private final Map<String, List<String>> rows = new LinkedHashMap<>();

  private OptionTable() {}

  /** Returns no lines if there is nothing to show. */
  static List<String> lines(String heading, List<OptionBounds> bounds, List<Threshold> thresholds) {
    OptionTable table = new OptionTable();
    table.headings.add(heading);
    table.addBounds(bounds, !thresholds.isEmpty());
    table.addThresholds(thresholds);
    return table.rows.isEmpty() ? List.of() : table.lines();
  }

  private void addBounds(List<OptionBounds> bounds, boolean besideThresholds) {
    if (bounds.isEmpty()) {
      return;
    }
    boolean exact = bounds.stream().map(ExpectationRange::of).allMatch(ExpectationRange::isExact);
    if (exact) {
      headings.add("expectation");
    } else if (besideThresholds) {
      headings.addAll(List.of("lower expectation", "upper"));
    } else {
      headings.set(0, "Expectation of");
      headings.addAll(List.of("lower", "upper"));
    }
    for (OptionBounds option : bounds) {
      ExpectationRange range = ExpectationRange.of(option);
      row(option.getName())
          .addAll(exact ? List.of(range.text()) : List.of(range.lowerText(), range.upperText()));
    }
  }

  private void addThresholds(List<Threshold> thresholds) {
    if (thresholds.isEmpty()) {
      return;
    }
    headings.addAll(List.of("kept from a doubt of", "until then beaten by"));
    for (Threshold threshold : thresholds) {
      row(threshold.getName())
          .addAll(
              List.of(
                  SensitivityWords.text(threshold), requireNonNullElse(threshold.getRival(), "")));
    }
  }

  private List<String> row(String name) {
    return rows.computeIfAbsent(name, unseen -> new ArrayList<>(List.of(name)));
  }

  private List<String> lines() {
    TextTable table = new TextTable(headings.toArray(String[]::new));
    for (List<String> row : rows.values()) {
      while (row.size() < headings.size()) {
        row.add("");
      }
      table.add(row.toArray(String[]::new));
    }
    return table.lines().stream().map(String::stripTrailing).toList();
  }
}
