package credal.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionProblem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemSummaryTest {
  @Test
  void aLongListShowsItsFirstAndLastNames() {
    assertThat(names(IntStream.rangeClosed(1, 20).mapToObj(i -> "s" + i).toList()))
        .containsExactly("States: s1, s2, s3, s4, s5, ... 13 more ..., s19, s20");
  }

  @Test
  void namesWithCommasDoNotRunTogether() {
    assertThat(names(List.of("calm, dull", "windy"))).containsExactly("States: calm, dull; windy");
  }

  private static List<String> names(List<String> states) {
    return ProblemSummary.names(
        DecisionProblem.newBuilder().setStates(states).setOptions(List.of()).build());
  }
}
