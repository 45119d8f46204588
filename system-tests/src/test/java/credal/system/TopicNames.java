package credal.system;

import credal.worker.Delivery;
import credal.worker.Worker;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Topics and a group that no other test on the same broker uses. */
record TopicNames(String problems, String results, String deadLetters, String group) {
  static TopicNames fresh() {
    String prefix = "t" + UUID.randomUUID().toString().substring(0, 8);
    return new TopicNames(prefix + ".problems", prefix + ".results", prefix + ".dead", prefix);
  }

  List<String> flags() {
    return List.of(
        "--problems-topic=" + problems,
        "--results-topic=" + results,
        "--dead-letters-topic=" + deadLetters,
        "--group=" + group);
  }

  /** Returns a two-thread worker on these names, for this process. */
  Worker.Builder worker(Map<String, String> kafka, Delivery delivery) {
    return Worker.builder(kafka)
        .delivery(delivery)
        .threads(2)
        .problemsTopic(problems)
        .resultsTopic(results)
        .deadLettersTopic(deadLetters)
        .group(group);
  }
}
