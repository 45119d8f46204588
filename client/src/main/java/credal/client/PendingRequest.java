package credal.client;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Encoded;
import credal.schemas.Stats;
import credal.schemas.Status;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** One publication of a problem. Ids may repeat; correlation ids do not. */
record PendingRequest(
    String correlationId,
    String id,
    String algorithm,
    int formatVersion,
    CompletableFuture<DecisionResult> result) {

  /** How released workers refuse a later version: with no registry, with one, and a deep tree. */
  private static final Pattern TOO_NEW =
      Pattern.compile(
          "unknown fingerprint|unknown to this worker, and ignoring|nests more than 64 deep");

  static PendingRequest of(DecisionProblem problem, Encoded encoded) {
    String unique = UUID.randomUUID().toString();
    String id = Objects.requireNonNullElse(problem.getId(), unique);
    return new PendingRequest(
        unique, id, problem.getAlgorithm(), encoded.formatVersion(), new CompletableFuture<>());
  }

  void complete(DecisionResult answer) {
    String error = answer.getError();
    if (error != null && formatVersion > 1 && TOO_NEW.matcher(error).find()) {
      answer.setError(
          "This problem needs a newer worker, one that reads format version %s. Upgrade the workers and send it again. %s"
              .formatted(formatVersion, error));
    }
    result.complete(answer);
  }

  /** Answers in the place of a worker that never will. */
  void refuse(Status status, String error) {
    complete(
        DecisionResult.newBuilder()
            .setId(id)
            .setStatus(status)
            .setError(error)
            .setStats(Stats.newBuilder().setAlgorithm(algorithm).build())
            .build());
  }
}
