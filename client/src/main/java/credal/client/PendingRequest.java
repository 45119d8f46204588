package credal.client;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Stats;
import credal.schemas.Status;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** One publication of a problem. Ids may repeat; correlation ids do not. */
record PendingRequest(
    String correlationId, String id, String algorithm, CompletableFuture<DecisionResult> result) {

  static PendingRequest of(DecisionProblem problem) {
    String unique = UUID.randomUUID().toString();
    String id = Objects.requireNonNullElse(problem.getId(), unique);
    return new PendingRequest(unique, id, problem.getAlgorithm(), new CompletableFuture<>());
  }

  /** Answers in the place of a worker that never will. */
  void refuse(Status status, String error) {
    result.complete(
        DecisionResult.newBuilder()
            .setId(id)
            .setStatus(status)
            .setError(error)
            .setStats(Stats.newBuilder().setAlgorithm(algorithm).build())
            .build());
  }
}
