package credal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Decoded;
import credal.schemas.Framing;
import credal.schemas.RegistryUnavailableException;
import credal.schemas.Status;
import credal.schemas.TooLargeException;
import credal.schemas.UndecodableException;
import credal.service.DecisionService;
import credal.service.PreparedProblem;
import credal.service.TimedResult;
import credal.solver.Solver;
import credal.worker.DeadLetters.Reason;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns any record at all into its result or its dead letter. Thread safe. */
final class Responder {
  private static final Logger LOG = LoggerFactory.getLogger(Responder.class);
  private static final Duration OUTAGE_PAUSE = Duration.ofMillis(500);

  private final Settings settings;
  private final Codec<DecisionProblem> codec;
  private final ResultReplies results;
  private final DeadLetters deadLetters;
  private final WorkerMetrics metrics;
  private final Limits small;
  private final Limits full;
  private final Complaints complaints = new Complaints(LOG);

  Responder(
      Settings settings,
      Solver solver,
      long smallShare,
      Codec<DecisionProblem> codec,
      ResultReplies results,
      WorkerMetrics metrics) {
    this.settings = settings;
    this.codec = codec;
    this.results = results;
    this.metrics = metrics;
    deadLetters = new DeadLetters(settings);
    full =
        new Limits(
            new DecisionService(solver), solver.maxMemory(), settings.maxRecordBytes(), true);
    small =
        new Limits(
            new DecisionService(solver.withMaxMemory(smallShare)),
            smallShare,
            (int) Math.min(smallShare / 2, settings.maxRecordBytes()),
            false);
  }

  /**
   * Returns the reply, or null if the record needs a large slot and has none.
   *
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  @Nullable Reply respond(
      ConsumerRecord<byte[], byte[]> record, boolean largeSlot, BooleanSupplier cancelled) {
    if (Inspector.isStandIn(record)) {
      return unreadable(record);
    }
    Limits limits = largeSlot ? full : small;
    try {
      return outlast(() -> read(record, limits), cancelled).run(cancelled);
    } catch (OutOfMemoryError e) {
      // Within a small share, the fault is more likely another record's.
      return largeSlot ? unreadable(record) : null;
    }
  }

  private Reply unreadable(ConsumerRecord<byte[], byte[]> record) {
    LOG.warn("{}-{}@{} does not fit the heap", record.topic(), record.partition(), record.offset());
    return deadLetters.of(
        record,
        Reason.UNREADABLE,
        OutOfMemoryError.class,
        "Unpacked, the record or one before it in its batch does not fit the worker's heap, so it"
            + " could not be read or copied. A record may take "
            + settings.maxRecordBytes()
            + " bytes.");
  }

  /** Decodes a record, and returns the rest of the work, which no longer holds the decoded form. */
  private Task read(ConsumerRecord<byte[], byte[]> record, Limits limits) {
    byte[] value = record.value();
    try {
      Decoded<DecisionProblem> decoded =
          codec.decode(value, Sender.header(record, Codec.SCHEMA_ID_HEADER), limits.decodedBytes);
      return check(record, decoded, limits);
    } catch (TooLargeException e) {
      String error =
          "Decoded, the problem would take more than the limit of "
              + limits.decodedBytes
              + " bytes of memory. --max-memory raises it.";
      Request request = new Request(defaultId(record), Sender.of(record), e.framing(), limits);
      return limits.isFull ? refuse(request, Status.TOO_LARGE, error) : cancelled -> null;
    } catch (UndecodableException e) {
      Reason reason = value == null || value.length == 0 ? Reason.EMPTY : Reason.UNDECODABLE;
      return cancelled ->
          deadLetters.of(record, reason, e.getClass(), String.valueOf(e.getMessage()));
    } catch (RegistryUnavailableException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      LOG.error("Failed to read {}-{}@{}", record.topic(), record.partition(), record.offset(), e);
      String cause = "The worker failed while reading it: " + Failures.cause(e);
      return cancelled -> deadLetters.of(record, Reason.UNDECODABLE, e.getClass(), cause);
    }
  }

  private Task check(
      ConsumerRecord<byte[], byte[]> record, Decoded<DecisionProblem> decoded, Limits limits) {
    DecisionProblem problem = decoded.value();
    String id = Objects.requireNonNullElseGet(problem.getId(), () -> defaultId(record));
    Request request = new Request(id, Sender.of(record), decoded.framing(), limits);
    if (record.value().length > settings.maxRecordBytes()) {
      return refuse(
          request,
          Status.TOO_LARGE,
          "The record takes "
              + record.value().length
              + " bytes, and the limit is "
              + settings.maxRecordBytes()
              + ". --max-record-bytes raises it.");
    }
    if (!decoded.unknownFields().isEmpty()) {
      return refuse(
          request,
          Status.INVALID,
          Text.shorten(String.join(", ", decoded.unknownFields()), 300)
              + ": found set, but unknown to this worker, and ignoring it could give a wrong"
              + " answer; expected it left at its default, or upgraded workers");
    }
    try {
      PreparedProblem work = limits.solver.prepare(problem, id);
      return cancelled -> solve(request, work, cancelled);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return fail(request, e);
    }
  }

  private @Nullable Reply solve(Request request, PreparedProblem work, BooleanSupplier cancelled) {
    try {
      TimedResult solved = work.solve(cancelled);
      if (!request.limits.isFull && solved.result().getStatus() == Status.TOO_LARGE) {
        return null;
      }
      Reply reply = answer(request, solved.result(), cancelled);
      if (reply != null) {
        metrics.solved(solved);
      }
      return reply;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return fail(request, e).run(cancelled);
    }
  }

  private Task fail(Request request, Throwable cause) {
    if (cause instanceof OutOfMemoryError && !request.limits.isFull) {
      return cancelled -> null;
    }
    LOG.error("Failed on a problem", cause);
    return refuse(request, Status.FAILED, "The worker failed: " + Failures.cause(cause));
  }

  private Task refuse(Request request, Status status, String error) {
    return cancelled ->
        answer(request, DecisionService.refusal(request.id, status, error), cancelled);
  }

  private @Nullable Reply answer(
      Request request, DecisionResult result, BooleanSupplier cancelled) {
    Optional<Reply> reply =
        outlast(
            () -> results.of(result, request.sender, request.framing, request.limits.resultBytes),
            cancelled);
    if (reply.isPresent() || !request.limits.isFull) {
      return reply.orElse(null);
    }
    return outlast(() -> results.pastLimit(request.id, request.sender, request.framing), cancelled);
  }

  /** Repeats a step for as long as a service that it needs is out. */
  private <T> T outlast(Supplier<T> step, BooleanSupplier cancelled) {
    while (!cancelled.getAsBoolean()) {
      try {
        return step.get();
      } catch (RegistryUnavailableException e) {
        metrics.registryFailed();
        complaints.warn(e.getMessage() + " Work waits until it answers.");
      } catch (ReplyTopics.BrokerUnavailableException e) {
        complaints.warn(String.valueOf(e.getMessage()));
      }
      LockSupport.parkNanos(OUTAGE_PAUSE.toNanos());
    }
    throw new CancellationException();
  }

  private static String defaultId(ConsumerRecord<byte[], byte[]> record) {
    return record.key() == null
        ? record.topic() + "-" + record.partition() + "@" + record.offset()
        : new String(record.key(), UTF_8);
  }

  private record Limits(
      DecisionService solver, long decodedBytes, int resultBytes, boolean isFull) {}

  private record Request(String id, Sender sender, Framing framing, Limits limits) {}

  private interface Task {
    @Nullable Reply run(BooleanSupplier cancelled);
  }
}
