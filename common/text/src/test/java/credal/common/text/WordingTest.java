package credal.common.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource({
    "6.99999999999, 7",
    "-0.0, 0",
    "0.333333333, 0.333333",
    "1200, 1200",
    "1000000000.257, 1000000000.26",
    "1.5e-9, 1.5e-9",
    "-2e300, -2e300"
  })
  void roundsForPeople(double value, String text) {
    assertThat(Wording.number(value)).isEqualTo(text);
  }
}
