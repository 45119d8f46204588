package credal.worker.internal.reply;

import credal.json.InvalidJsonException;
import credal.schemas.DecisionResult;
import credal.schemas.RegistryUnavailableException;
import credal.schemas.Status;
import credal.schemas.UndecodableException;
import credal.service.DecisionService;
import credal.service.TimedResult;
import credal.solver.Solver;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.SingleRecordReader;
import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.monitoring.DeadLetterReason;
import credal.worker.internal.monitoring.WorkerHealth;
import credal.worker.internal.monitoring.WorkerMetrics;
import credal.worker.internal.support.ThrottledLog;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns any record at all into its result or its dead letter, in three steps: decode, solve and
 * encode. Thread safe.
 */
public final class Responder {
  private static final Logger LOG = LoggerFactory.getLogger(Responder.class);

  private final RequestDecoder decoder;
  private final ResultReplies results;
  private final DeadLetterReplies deadLetters;
  private final WorkerMetrics metrics;
  private final WorkerHealth health;
  private final SlotLimits small;
  private final SlotLimits large;
  private final ThrottledLog warnings = new ThrottledLog(LOG);

  public Responder(
      WorkerSettings settings,
      Solver solver,
      long smallShare,
      RequestDecoder decoder,
      ResultReplies results,
      WorkerMetrics metrics,
      WorkerHealth health) {
    this.results = results;
    this.metrics = metrics;
    this.decoder = decoder;
    this.health = health;
    deadLetters = new DeadLetterReplies(settings);
    small = SlotLimits.small(solver, settings.maxRecordBytes(), smallShare);
    large = SlotLimits.large(solver, settings.maxRecordBytes());
  }

  /**
   * Makes one try at a record.
   *
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public Disposition respond(
      ConsumerRecord<byte[], byte[]> record, boolean largeSlot, BooleanSupplier cancelled) {
    if (SingleRecordReader.isStandIn(record)) {
      return unreadable(record);
    }
    try {
      return decodeAndAnswer(record, largeSlot ? large : small, cancelled);
    } catch (OutOfMemoryError e) {
      // Within a small share, the fault is more likely another record's.
      return largeSlot ? unreadable(record) : Disposition.Retry.IN_LARGE_SLOT;
    } catch (RegistryUnavailableException e) {
      return withoutRegistry(record, e);
    } catch (ReplyTopics.BrokerUnavailableException e) {
      warnings.warn(String.valueOf(e.getMessage()));
      return Disposition.Retry.LATER;
    }
  }

  /** An outage is waited out. A refusal concerns this record, and must not hold up the others. */
  private Disposition withoutRegistry(
      ConsumerRecord<byte[], byte[]> record, RegistryUnavailableException error) {
    String cause = String.valueOf(error.getMessage());
    return switch (error.reason()) {
      case LAGGING -> Disposition.Retry.LATER;
      case OUTAGE -> {
        metrics.registryFailed();
        health.registryFault(cause);
        warnings.warn(cause + " Problems that need it wait until it answers.");
        yield Disposition.Retry.LATER;
      }
      case REFUSED -> {
        warnings.warn(cause + " Problems that need it become dead letters.");
        yield deadLetters.of(record, DeadLetterReason.REFUSED, error.getClass(), cause);
      }
    };
  }

  private Disposition decodeAndAnswer(
      ConsumerRecord<byte[], byte[]> record, SlotLimits limits, BooleanSupplier cancelled) {
    DecodedRequest request;
    try {
      request = decoder.decode(record, limits);
    } catch (UndecodableException e) {
      boolean empty = record.value() == null || record.value().length == 0;
      DeadLetterReason reason = empty ? DeadLetterReason.EMPTY : DeadLetterReason.UNDECODABLE;
      return deadLetters.of(record, reason, e.getClass(), String.valueOf(e.getMessage()));
    } catch (InvalidJsonException e) {
      String cause = "The value starts as JSON, but does not parse: " + e.getMessage();
      return deadLetters.of(record, DeadLetterReason.UNDECODABLE, e.getClass(), cause);
    } catch (RegistryUnavailableException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      LOG.error("Failed to read {}", RecordOrigin.of(record), e);
      String cause = "The worker failed while reading it: " + KafkaFailures.cause(e);
      return deadLetters.of(record, DeadLetterReason.UNDECODABLE, e.getClass(), cause);
    }
    results.prepare(request.target());
    if (request instanceof DecodedRequest.Accepted accepted) {
      return solve(accepted, limits, cancelled);
    }
    if (request instanceof DecodedRequest.Refused refused) {
      return refuse(refused, limits);
    }
    return limits.isLarge()
        ? refuse(overMemoryLimit(request.target(), limits), limits)
        : Disposition.Retry.IN_LARGE_SLOT;
  }

  private Disposition solve(
      DecodedRequest.Accepted request, SlotLimits limits, BooleanSupplier cancelled) {
    try {
      TimedResult solved = request.problem().solve(cancelled);
      if (!limits.isLarge() && solved.metLimit()) {
        return Disposition.Retry.IN_LARGE_SLOT;
      }
      Disposition encoded = encode(solved.result(), request.target(), limits);
      if (encoded instanceof Reply) {
        metrics.solved(solved);
      }
      return encoded;
    } catch (CancellationException
        | RegistryUnavailableException
        | ReplyTopics.BrokerUnavailableException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return e instanceof OutOfMemoryError && !limits.isLarge()
          ? Disposition.Retry.IN_LARGE_SLOT
          : refuse(RequestDecoder.failed(request.target(), e), limits);
    }
  }

  private Disposition refuse(DecodedRequest.Refused request, SlotLimits limits) {
    ReplyTarget target = request.target();
    return encode(
        DecisionService.refusal(target.id(), request.status(), request.error()), target, limits);
  }

  private Disposition encode(DecisionResult result, ReplyTarget target, SlotLimits limits) {
    Optional<Reply> reply = results.of(result, target, limits.resultBytes());
    if (reply.isPresent()) {
      return reply.get();
    }
    return limits.isLarge() ? results.pastLimit(target) : Disposition.Retry.IN_LARGE_SLOT;
  }

  private static DecodedRequest.Refused overMemoryLimit(ReplyTarget target, SlotLimits limits) {
    return new DecodedRequest.Refused(
        target,
        Status.TOO_LARGE,
        "Decoded, the problem would take more than the limit of "
            + limits.decodedBytes()
            + " bytes of memory. --max-memory raises it.");
  }

  private Reply unreadable(ConsumerRecord<byte[], byte[]> record) {
    LOG.warn("{} does not fit the heap", RecordOrigin.of(record));
    return deadLetters.of(
        record,
        DeadLetterReason.UNREADABLE,
        OutOfMemoryError.class,
        "Unpacked, the record or one before it in its batch does not fit the worker's heap, so it"
            + " could not be read or copied. A record may take "
            + large.resultBytes()
            + " bytes.");
  }
}
