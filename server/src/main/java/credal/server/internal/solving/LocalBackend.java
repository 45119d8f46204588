package credal.server.internal.solving;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.server.internal.memory.Allowance;
import credal.server.internal.message.RefusalException;
import credal.server.internal.message.Reply;
import credal.service.DecisionService;
import credal.service.SolveMetrics;
import credal.service.TimedResult;
import credal.solver.Solver;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;

/** Solves on the calling thread. */
public final class LocalBackend implements Backend {
  private final Solver solver;
  private final Allowance large;
  private final SolveMetrics metrics;

  /** Takes the allowance past which {@code TOO_LARGE} is final. */
  public LocalBackend(Solver solver, Allowance large, MeterRegistry registry) {
    this.solver = solver;
    this.large = large;
    metrics = new SolveMetrics(registry, solver.timeLimit());
  }

  @Override
  public CompletionStage<Reply> solve(
      DecisionProblem problem,
      Allowance allowance,
      CompletableFuture<?> clientLeft,
      BiFunction<DecisionResult, Allowance, Reply> toReply) {
    DecisionService service = new DecisionService(solver.withMaxMemory(allowance.solving()));
    TimedResult solved = service.prepare(problem, "").solve(clientLeft::isDone);
    DecisionResult result = solved.result();
    String error = String.valueOf(result.getError());
    if (solved.metLimit() && !allowance.equals(large)) {
      throw new RefusalException(413, error);
    }
    if (result.getStatus() == Status.TOO_LARGE
        && allowance.solving() < solver.maxMemory()
        && error.contains("--max-memory")) {
      result.setError(error + " First give the server a larger heap, which allows no more.");
    }
    Reply reply = toReply.apply(result, allowance);
    metrics.record(solved);
    return CompletableFuture.completedFuture(reply);
  }

  @Override
  public Optional<String> outage() {
    return Optional.empty();
  }

  @Override
  public void close() {}
}
