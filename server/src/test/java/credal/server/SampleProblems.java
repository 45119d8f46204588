package credal.server;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Bodies for requests. */
final class SampleProblems {
  static final String HARVEST =
      """
      {"id": "harvest", "states": ["dry", "normal", "wet"],
       "options": [{"name": "wheat", "utilities": [20, 60, 40]},
                   {"name": "millet", "utilities": [50, 40, 10]},
                   {"name": "fallow", "utilities": [25, 25, 25]}],
       "belief": {"assessments": [{"event": ["dry"], "lower": 0.2, "upper": 0.6},
                                  {"gamble": [0, 1, -1], "lower": 0}]}}
      """;

  static final String TABLE =
      """
      option,dry,wet
      wheat,20,60
      millet,50,10
      fallow,25,25
      lower probability,0.2,0.3
      """;

  /** Takes millions of linear programs. */
  static final String SLOW = slow(4000, 12);

  private SampleProblems() {}

  private static String slow(int options, int states) {
    Random random = new Random(1);
    IntFunction<String> gamble = unused -> list(states, state -> "" + random.nextInt(100));
    return "{\"algorithm\": \"INCREMENTAL\", \"states\": "
        + list(states, state -> "\"s" + state + "\"")
        + ", \"options\": "
        + list(options, i -> "{\"name\": \"o" + i + "\", \"utilities\": " + gamble.apply(i) + "}")
        + ", \"belief\": {\"assessments\": "
        + list(states, i -> "{\"lower\": 10, \"gamble\": " + gamble.apply(i) + "}")
        + "}}";
  }

  private static String list(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(",", "[", "]"));
  }
}
