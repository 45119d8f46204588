package credal.cli.internal.kafka;

import credal.cli.CommandFailure;
import credal.cli.output.ResultPrinter;
import credal.client.ClientException;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;

/** The problems that {@code submit} has sent. Prints their results in the order of sending. */
final class Submissions {
  /** Longer than the default time limit and a rebalance together. */
  private static final Duration MAX_SILENCE = Duration.ofSeconds(90);

  private static final Duration SUSPICIOUS_SILENCE = Duration.ofSeconds(5);
  private static final int IDS_SHOWN = 5;
  private static final int MOST_CELLS_KEPT = 1_000_000;
  private static final int CELLS_FOR_A_TREE = 50_000;

  /** An outcome of null means that the problem was published and no result is awaited. */
  private record Entry(
      String id,
      @Nullable DecisionProblem problem,
      CompletableFuture<? extends @Nullable DecisionResult> outcome) {}

  private final ResultPrinter printer;
  private final Consumer<String> notes;
  private final Deque<Entry> open = new ArrayDeque<>();
  private final List<String> unanswered = new ArrayList<>();
  private final Semaphore arrivals = new Semaphore(0);
  private volatile boolean anyAnswered;
  private long unpublished;
  private long cells;

  Submissions(ResultPrinter printer, Consumer<String> notes) {
    this.printer = printer;
    this.notes = notes;
  }

  /** Adds the result of a problem that could not be read, and so was not sent. */
  void add(DecisionResult refusal) {
    open.add(new Entry(refusal.getId(), null, CompletableFuture.completedFuture(refusal)));
    printReady();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback cannot fail.
  void add(DecisionProblem problem, CompletableFuture<? extends @Nullable DecisionResult> outcome) {
    // Explanations need the problem again. Output for people says what was read if it has the
    // problem, but a long file must not pile up in memory for that.
    cells +=
        problem.getTree() != null
            ? CELLS_FOR_A_TREE
            : (problem.getOptions().size() + 10L) * (problem.getStates().size() + 10L);
    boolean keep = problem.getExplain() || cells <= MOST_CELLS_KEPT;
    open.add(new Entry(problem.getId(), keep ? problem : null, outcome));
    outcome.whenComplete(
        (result, error) -> {
          anyAnswered = true;
          arrivals.release();
        });
    if (outcome.isCompletedExceptionally()) {
      // If Kafka has failed, each further problem would wait as long to fail too.
      printWhatCame();
    }
    printReady();
  }

  /**
   * Prints results as they come, and returns whether all did.
   *
   * @param timeout bounds the whole wait; with none, only a long silence ends it
   * @param onSilence runs once, if nothing at all comes for a few seconds
   */
  boolean await(@Nullable Duration timeout, Runnable onSilence) {
    long start = System.nanoTime();
    boolean suspect = true;
    while (!printReady()) {
      Duration left = timeout == null ? MAX_SILENCE : timeout.minusNanos(System.nanoTime() - start);
      boolean briefly = suspect && !anyAnswered && left.compareTo(SUSPICIOUS_SILENCE) > 0;
      if (!left.isNegative() && arrives(briefly ? SUSPICIOUS_SILENCE : left)) {
        continue;
      }
      if (!briefly) {
        printWhatCame();
        open.forEach(entry -> unanswered.add(entry.id()));
        break;
      }
      suspect = false;
      onSilence.run();
    }
    return unanswered.isEmpty();
  }

  private boolean arrives(Duration within) {
    try {
      boolean arrived = arrivals.tryAcquire(within.toMillis(), TimeUnit.MILLISECONDS);
      arrivals.drainPermits();
      return arrived;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure("interrupted while waiting for results.", e);
    }
  }

  /** Prints up to the first result that has not come, and returns whether there is none such. */
  private boolean printReady() {
    while (!open.isEmpty() && open.getFirst().outcome().isDone()) {
      print(open.removeFirst());
    }
    return open.isEmpty();
  }

  private void printWhatCame() {
    for (int left = open.size(); left > 0; left--) {
      Entry entry = open.removeFirst();
      if (entry.outcome().isDone()) {
        print(entry);
      } else {
        open.addLast(entry);
      }
    }
  }

  private void print(Entry entry) {
    try {
      DecisionResult result = entry.outcome().join();
      if (result != null) {
        printer.print(result, entry.problem());
      }
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof ClientException failure)) {
        throw e;
      }
      if (!(failure.getCause() instanceof RecordTooLargeException)) {
        throw failure;
      }
      unpublished++;
      notes.accept(entry.id() + ": " + failure.getMessage());
    }
  }

  boolean anyAnswered() {
    return anyAnswered;
  }

  /** Returns how many problems were too large to publish, and had no result to say so. */
  long unpublished() {
    return unpublished;
  }

  /** Names the problems that {@link #await} gave up on. */
  String shortfall() {
    int shown = Math.min(unanswered.size(), IDS_SHOWN);
    String more = unanswered.size() > shown ? " and " + (unanswered.size() - shown) + " more" : "";
    return "timed out with no answer for "
        + String.join(", ", unanswered.subList(0, shown))
        + more
        + ".";
  }
}
