package credal.server.internal.solving;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.server.internal.memory.Allowance;
import credal.server.internal.message.Reply;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;

/** Where problems are solved. Thread safe. */
public interface Backend extends AutoCloseable {
  /**
   * Solves a problem. It may keep the calling thread until it is done.
   *
   * @param clientLeft completes if the result is no longer wanted
   * @param toReply makes the reply, within the allowance that holds by then
   * @throws credal.server.internal.message.RefusalException with code 413, if the problem outgrows
   *     the allowance
   */
  CompletionStage<Reply> solve(
      DecisionProblem problem,
      Allowance allowance,
      CompletableFuture<?> clientLeft,
      BiFunction<DecisionResult, Allowance, Reply> toReply);

  /** Returns why nothing can be solved just now, if that is so. */
  Optional<String> outage();

  @Override
  void close();
}
