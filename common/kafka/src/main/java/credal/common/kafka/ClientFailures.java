package credal.common.kafka;

import java.io.IOException;
import java.util.Optional;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;

/** Puts the failures of Kafka's clients in words that say what to check. */
final class ClientFailures {
  private ClientFailures() {}

  /** Explains a failure to do {@code action}, such as "write to credal.problems". */
  static String explain(Throwable error, String action, String servers) {
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      Optional<String> words = known(cause, action, servers);
      if (words.isPresent()) {
        return words.get();
      }
    }
    return "Cannot " + action + ": " + deepestMessage(error);
  }

  private static Optional<String> known(Throwable cause, String action, String servers) {
    if (cause instanceof SslAuthenticationException) {
      return Optional.of(
          "The TLS handshake with %s failed; check the ssl.* settings: %s"
              .formatted(servers, deepestMessage(cause)));
    }
    if (cause instanceof AuthenticationException) {
      return Optional.of(
          "Kafka at %s refused the credentials; check sasl.mechanism and sasl.jaas.config: %s"
              .formatted(servers, cause.getMessage()));
    }
    if (cause instanceof AuthorizationException) {
      String detail =
          cause instanceof TopicAuthorizationException ? "Not authorized." : cause.getMessage();
      return Optional.of("This account has no permission to " + action + ". " + detail);
    }
    if (cause instanceof TimeoutException) {
      return Optional.of(
          "No broker answered at %s in time to %s. Check that one is running (`credal broker`"
                  .formatted(servers, action)
              + " starts one) and that security.protocol matches its listener.");
    }
    return Optional.empty();
  }

  /** Kafka wraps a bad setting in "Failed to construct...", and a missing file in its path. */
  private static String deepestMessage(Throwable error) {
    Throwable cause = error.getCause();
    if (cause == null || cause.getMessage() == null) {
      return String.valueOf(error.getMessage());
    }
    return error instanceof KafkaException && cause instanceof IOException
        ? error.getMessage() + " (" + cause.getMessage() + ")"
        : deepestMessage(cause);
  }
}
