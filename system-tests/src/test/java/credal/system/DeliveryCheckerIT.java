package credal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import credal.schemas.Codec;
import credal.schemas.DecisionResult;
import credal.solver.Solver;
import credal.worker.Delivery;
import credal.worker.ProblemSolver;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

/** The checker must itself fail when a promise is broken. */
class DeliveryCheckerIT {
  @Test
  void noticesAMissingAndThenARepeatedResult() {
    try (var checker = new DeliveryChecker(SharedBroker.address(), Delivery.EXACTLY_ONCE)) {
      String id = checker.publishQuick(0);
      assertThatThrownBy(checker::checkReplies).hasMessageContaining("records with a reply");
      reply(checker.traffic, id, id, 1);
      checker.checkReplies();
      reply(checker.traffic, id, id, 2);
      assertThatThrownBy(checker::checkReplies).hasMessageContaining("replies to " + id);
    }
  }

  @Test
  void noticesAnotherProblemsAnswer() {
    try (var checker = new DeliveryChecker(SharedBroker.address(), Delivery.AT_LEAST_ONCE)) {
      reply(checker.traffic, checker.publishQuick(0), "another", 1);
      assertThatThrownBy(checker::checkReplies).hasMessageContaining("heads another");
    }
  }

  private static void reply(Traffic traffic, String id, String solved, int total) {
    DecisionResult result = new ProblemSolver(Solver.create()).solve(KnownProblems.quick(solved));
    result.setId(id);
    byte[] value = Codec.results().encode(result);
    Traffic.get(
        traffic.send(new ProducerRecord<>(traffic.names.results(), id.getBytes(UTF_8), value)));
    traffic.awaitReply(id);
    await()
        .atMost(WorkerProcess.PATIENCE)
        .until(() -> traffic.reader.read().get(id).size() == total);
  }
}
