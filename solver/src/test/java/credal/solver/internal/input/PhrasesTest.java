package credal.solver.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhrasesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 31, 32, 33, 200})
  void findsARepeatOfAnyNameInShortListsAndLong(int count) {
    List<String> names = IntStream.range(0, count).mapToObj(i -> "name " + i).toList();
    assertThat(Phrases.firstRepeat(names)).isEqualTo(-1);
    for (String name : names) {
      List<String> longer = new ArrayList<>(names);
      longer.add(name);
      assertThat(Phrases.firstRepeat(longer)).isEqualTo(count);
    }
  }

  @Test
  void namesWithOneHashCodeAreStillDistinct() {
    assertThat(Phrases.firstRepeat(List.of("Aa", "BB"))).isEqualTo(-1);
    assertThat(Phrases.firstRepeat(List.of("Aa", "BB", "BB", "Aa"))).isEqualTo(2);
  }
}
