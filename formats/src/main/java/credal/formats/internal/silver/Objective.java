package credal.formats.internal.silver;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import credal.json.InvalidJsonException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a file's rule makes of an edge's payoffs.
 *
 * @param weights what each payoff is multiplied by, to add up to the reward
 * @param costs whether less is better
 */
public record Objective(List<BigDecimal> weights, boolean costs) {
  /**
   * Reads a file's rule, with a remark wherever Credal's answer may differ from the program's.
   *
   * @throws InvalidJsonException if the rule or its weight is unknown
   */
  public static Objective of(SavedFile file, Consumer<String> notes) {
    String rule = requireNonNullElse(file.rule(), "expected-value-maximization");
    if (rule.matches("(max|min)-(max|min)")) {
      return ofTwoPayoffs(rule, file);
    }
    if (rule.matches("(maxi|mini)-(max|min)")) {
      notes.accept(
          "the rule "
              + rule
              + " ignores probabilities, but Credal uses them to compare expectations");
    } else if (!rule.matches("expected-value-(max|min)imization")) {
      throw new InvalidJsonException(
          "rule: found \"%s\"; expected one of SilverDecisions' own, such as %s"
              .formatted(rule, "expected-value-maximization"));
    }
    if ("criterion2".equals(file.viewMode())) {
      notes.accept(
          "saved while showing the second payoff, but Credal reads the first; to use the second,"
              + " swap the two in SilverDecisions");
    }
    return new Objective(List.of(ONE), rule.contains("mini"));
  }

  private static Objective ofTwoPayoffs(String rule, SavedFile file) {
    BigDecimal first = rule.startsWith("min") ? ONE.negate() : ONE;
    BigDecimal second = rule.endsWith("min") ? ONE.negate() : ONE;
    SavedFile.Data data = file.data();
    String stated = requireNonNullElse(data == null ? null : data.defaultCriterion1Weight(), "1");
    if (stated.strip().equalsIgnoreCase("Infinity")) {
      return new Objective(List.of(first, ZERO), false);
    }
    BigDecimal weight =
        SavedNumber.of(stated)
            .orElseThrow(
                () ->
                    new InvalidJsonException(
                        "defaultCriterion1Weight: found \"%s\"; expected a number or Infinity"
                            .formatted(stated)));
    return new Objective(List.of(first.multiply(weight), second), false);
  }
}
