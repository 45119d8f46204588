package credal.server.internal.solving;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.server.internal.memory.Allowance;
import credal.server.internal.message.ProblemRequest;
import credal.server.internal.message.ReadProblem;
import credal.server.internal.message.RefusalException;
import credal.server.internal.message.Reply;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a client can ask about a problem. Each operation queues its work, and returns at once. */
public final class Operations {
  private final WorkQueue queue;
  private final Backend backend;

  public Operations(WorkQueue queue, Backend backend) {
    this.queue = queue;
    this.backend = backend;
  }

  /** Returns why nothing can be solved just now, if that is so. */
  public Optional<String> outage() {
    return backend.outage();
  }

  /** Replies with the result. */
  public CompletionStage<Reply> solve(ProblemRequest request, CompletableFuture<?> clientLeft) {
    return submit(
        request,
        clientLeft,
        problem -> {},
        (result, allowance) -> Reply.result(result, allowance.reply()));
  }

  /** Replies with the page that {@code solve --report} writes, or else with the failed result. */
  public CompletionStage<Reply> report(ProblemRequest request, CompletableFuture<?> clientLeft) {
    // The problem is read again, rather than held while a worker solves it.
    return submit(
        request,
        clientLeft,
        problem -> problem.setBounds(true),
        (result, allowance) ->
            result.getStatus() == Status.OK
                ? request.read(allowance).toReport(result, allowance)
                : Reply.result(result, allowance.reply()));
  }

  /** Replies with the problem as it was read, unsolved. */
  public CompletionStage<Reply> read(ProblemRequest request, CompletableFuture<?> clientLeft) {
    return queue.submit(
        allowance -> CompletableFuture.completedFuture(request.describe(allowance)), clientLeft);
  }

  private CompletionStage<Reply> submit(
      ProblemRequest request,
      CompletableFuture<?> clientLeft,
      Consumer<DecisionProblem> adjust,
      BiFunction<DecisionResult, Allowance, Reply> toReply) {
    Optional<String> outage = backend.outage();
    if (outage.isPresent()) {
      throw new RefusalException(503, outage.get());
    }
    return queue.submit(
        allowance -> {
          ReadProblem read = request.read(allowance);
          adjust.accept(read.problem());
          // A problem with no id keeps none until it is solved, so that Kafka spreads such ones.
          String id = Objects.requireNonNullElse(read.problem().getId(), ProblemRequest.DEFAULT_ID);
          List<String> notes = read.notes();
          return backend.solve(
              read.problem(),
              allowance,
              clientLeft,
              (result, granted) -> toReply.apply(labelled(result, id, notes), granted));
        },
        clientLeft);
  }

  private static DecisionResult labelled(DecisionResult result, String id, List<String> notes) {
    result.setId(id);
    if (!notes.isEmpty()) {
      result.setWarnings(Stream.concat(notes.stream(), result.getWarnings().stream()).toList());
    }
    return result;
  }
}
