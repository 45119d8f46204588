package credal.schemas;

import credal.schemas.RegistryUnavailableException.Reason;
import credal.schemas.internal.registry.LookupCache;
import credal.schemas.internal.registry.Registration;
import credal.schemas.internal.registry.RegistryClient;
import credal.schemas.internal.registry.RegistryFailure;
import credal.schemas.internal.registry.SchemaId;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * A schema registry that speaks Confluent's REST API, for {@link Codec#withRegistry}. It is asked
 * once about each schema. Thread safe.
 */
@NullMarked
public final class SchemaRegistry {
  private record Reading(SchemaId id, @Nullable String subject, String recordName) {}

  private record Writing(String subject, List<WireSchema> candidates) {}

  /** A schema that the registry holds, and its ids there. */
  record Registered(WireSchema wire, Registration ids) {}

  private final RegistryClient client;
  private final boolean waits;
  private final LookupCache<Reading, WireSchema> wireSchemas = new LookupCache<>();
  private final LookupCache<Writing, Registered> registrations = new LookupCache<>();

  private SchemaRegistry(RegistryClient client, boolean waits) {
    this.client = client;
    this.waits = waits;
  }

  /** Returns the registry at {@code urls}: one URL, or several with commas to try in turn. */
  public static SchemaRegistry of(String urls) {
    return of(urls, Map.of());
  }

  /**
   * Returns the registry at {@code urls}, without contacting it yet.
   *
   * @param urls one URL, or several with commas to try in turn
   * @param settings by the names that Confluent's clients use; others, such as Kafka's, may be
   *     among them. Supported are {@code basic.auth.*}, a static {@code bearer.auth.token}, {@code
   *     auto.register.schemas}, and the stores under {@code schema.registry.ssl.}.
   * @throws IllegalArgumentException if a URL is malformed, a store cannot be read, or a setting
   *     for the registry is not supported
   */
  public static SchemaRegistry of(String urls, Map<String, String> settings) {
    return new SchemaRegistry(new RegistryClient(urls, settings), true);
  }

  /**
   * Returns the same registry for a caller that has other work. An unknown id is asked about for
   * two seconds, in case the registry lags. Meanwhile this one does not block, but throws a {@link
   * RegistryUnavailableException} whose reason is {@code LAGGING}.
   */
  public SchemaRegistry withoutWaiting() {
    return new SchemaRegistry(client, false);
  }

  WireSchema wireSchema(SchemaId id, @Nullable String subject, Schema reader)
      throws UndecodableException {
    try {
      return wireSchemas.get(
          new Reading(id, subject, reader.getName()),
          waits,
          () -> WireSchema.forWriter(client.fetch(id, subject), reader));
    } catch (RegistryFailure e) {
      switch (e.kind()) {
        case OUTAGE -> throw new RegistryUnavailableException(Reason.OUTAGE, e.getMessage());
        case NOT_FOUND_YET ->
            throw new RegistryUnavailableException(Reason.LAGGING, e.getMessage());
        default -> throw new UndecodableException(e.getMessage());
      }
    } catch (RuntimeException | StackOverflowError e) {
      throw new UndecodableException("The registry's " + id + " is not a usable Avro schema.");
    }
  }

  Registered register(String subject, List<WireSchema> candidates) {
    try {
      return registrations.get(
          new Writing(subject, candidates), waits, () -> firstAccepted(subject, candidates));
    } catch (RegistryFailure e) {
      Reason reason = e.kind() == RegistryFailure.Kind.OUTAGE ? Reason.OUTAGE : Reason.REFUSED;
      throw new RegistryUnavailableException(reason, e.getMessage());
    }
  }

  /** A subject may admit only the version that its owner registered, which any reader resolves. */
  private Registered firstAccepted(String subject, List<WireSchema> candidates)
      throws RegistryFailure {
    WireSchema first = candidates.get(0);
    try {
      return new Registered(first, client.lookUpOrAdd(subject, first.schema));
    } catch (RegistryFailure e) {
      if (e.kind() != RegistryFailure.Kind.REFUSED || candidates.size() == 1) {
        throw e;
      }
      return firstAccepted(subject, candidates.subList(1, candidates.size()));
    }
  }
}
