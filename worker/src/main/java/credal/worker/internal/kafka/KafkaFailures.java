package credal.worker.internal.kafka;

import credal.worker.Delivery;
import credal.worker.internal.support.FatalException;
import credal.worker.internal.support.Text;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.InconsistentGroupProtocolException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TransactionalIdAuthorizationException;
import org.apache.kafka.common.errors.UnsupportedVersionException;

/** Tells the errors that will pass from those that need a person, and puts both in words. */
public final class KafkaFailures {
  private static final int DEEPEST = 20;

  private KafkaFailures() {}

  /** Returns the error that must stop the worker, unless trying again may help. */
  public static Optional<FatalException> fatal(Throwable error, WorkerSettings settings) {
    return find(error, FatalException.class)
        .or(
            () ->
                chain(error)
                    .flatMap(cause -> remedy(cause, settings).stream())
                    .findFirst()
                    .map(message -> new FatalException(message, error)));
  }

  /** Describes an error that should pass. */
  public static String passing(Throwable error, WorkerSettings settings) {
    if (error instanceof TopicChangedException) {
      return String.valueOf(error.getMessage());
    }
    return find(error, TimeoutException.class).isPresent()
        ? "No answer from Kafka at "
            + settings.bootstrapServers()
            + ". Still trying; if it is up, check the address and security.protocol."
        : "Reconnecting to Kafka after an error: " + cause(error);
  }

  public static FatalException tooOld(WorkerSettings settings, String finding) {
    return new FatalException(tooOldMessage(settings, finding), null);
  }

  /** Returns the innermost cause's message. */
  public static String cause(Throwable error) {
    Throwable root = chain(error).reduce(error, (outer, inner) -> inner);
    boolean plain = root instanceof KafkaException && root.getMessage() != null;
    return Text.shorten(plain ? String.valueOf(root.getMessage()) : root.toString(), 500);
  }

  public static <T extends Throwable> Optional<T> find(Throwable error, Class<T> type) {
    return chain(error).filter(type::isInstance).map(type::cast).findFirst();
  }

  private static Stream<Throwable> chain(Throwable error) {
    return Stream.iterate(error, Objects::nonNull, Throwable::getCause).limit(DEEPEST);
  }

  private static Optional<String> remedy(Throwable error, WorkerSettings settings) {
    String message = String.valueOf(error.getMessage());
    String at = " at " + settings.bootstrapServers();
    if (error instanceof SslAuthenticationException) {
      return Optional.of(
          "The TLS handshake with Kafka"
              + at
              + " failed: "
              + cause(error)
              + ". Check the ssl.* properties.");
    }
    if (error instanceof AuthenticationException) {
      return Optional.of(
          "Kafka"
              + at
              + " refused the worker's credentials: "
              + message
              + ". Check the sasl.* properties.");
    }
    if (error instanceof AuthorizationException denied) {
      return Optional.of(
          "The worker's Kafka user lacks a permission: " + missing(denied, settings));
    }
    if (error instanceof UnsupportedVersionException) {
      return Optional.of(tooOldMessage(settings, message));
    }
    if (error instanceof InconsistentGroupProtocolException
        || (error instanceof GroupIdNotFoundException && message.contains("is not a"))) {
      return Optional.of(
          "The group \""
              + settings.group()
              + "\" is of another kind than --delivery "
              + settings.delivery()
              + " needs: queue mode cannot share a group with the other modes. Choose another"
              + " --group, or delete this one. Kafka said: "
              + message);
    }
    if (error instanceof RecordTooLargeException) {
      return Optional.of("A topic refuses even the shortest reply. Raise its max.message.bytes.");
    }
    if (error instanceof InvalidRecordException) {
      return Optional.of(
          "The topic \"%s\" refuses even a dead letter that has a key and no value: %s"
              .formatted(settings.deadLettersTopic(), message));
    }
    return isMisconfigured(error, message)
        ? Optional.of("The Kafka settings do not work: " + cause(error))
        : Optional.empty();
  }

  private static boolean isMisconfigured(Throwable error, String message) {
    // A broker's name may not resolve until its container has started.
    boolean unresolved = cause(error).startsWith("No resolvable bootstrap urls");
    boolean unbuilt =
        error instanceof KafkaException && message.matches("Failed to (create|construct).*");
    return !unresolved
        && (unbuilt
            || error instanceof ConfigException
            || error instanceof InvalidTopicException
            || error instanceof FencedInstanceIdException);
  }

  private static String missing(AuthorizationException denied, WorkerSettings settings) {
    if (denied instanceof GroupAuthorizationException) {
      return "Read on the group \"" + settings.group() + "\".";
    }
    if (denied instanceof TransactionalIdAuthorizationException) {
      String prefix = settings.kafka().getOrDefault("transactional.id", settings.group());
      return "Write on the transactional ids that start with \"" + prefix + "-\".";
    }
    if (denied instanceof TopicAuthorizationException e && !e.unauthorizedTopics().isEmpty()) {
      return e.unauthorizedTopics().stream()
              .map(
                  t ->
                      (t.equals(settings.problemsTopic()) ? "Read" : "Write")
                          + " on the topic \""
                          + t
                          + "\"")
              .collect(Collectors.joining(", "))
          + ".";
    }
    return denied.getMessage()
        + " It needs Read on the problems topic and the group, and Write on the other two topics.";
  }

  private static String tooOldMessage(WorkerSettings settings, String finding) {
    boolean hasAlternative = settings.delivery() == Delivery.QUEUE;
    String needed =
        hasAlternative ? "Kafka 4.2 or later, with share groups switched on" : "Kafka 3.6 or later";
    return "--delivery "
        + settings.delivery()
        + " needs "
        + needed
        + ", and the broker at "
        + settings.bootstrapServers()
        + " falls short ("
        + finding
        + "). Upgrade it"
        + (hasAlternative ? ", or use --delivery at-least-once." : ".");
  }
}
