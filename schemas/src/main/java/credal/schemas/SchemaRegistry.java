package credal.schemas;

import credal.schemas.internal.registry.Registration;
import credal.schemas.internal.registry.RegistryClient;
import credal.schemas.internal.registry.RegistryFailure;
import credal.schemas.internal.registry.SchemaId;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.jspecify.annotations.NullMarked;

/**
 * A schema registry that speaks Confluent's REST API, for {@link Codec#withRegistry}. It is asked
 * once about each schema. Thread safe.
 */
@NullMarked
public final class SchemaRegistry {
  private static final int MAX_CACHED = 1000;

  private record Reading(SchemaId id, String recordName) {}

  private record Writing(String subject, WireSchema wire) {}

  private final RegistryClient client;
  private final Map<Reading, WireSchema> wireSchemas = new ConcurrentHashMap<>();
  private final Map<Writing, Registration> registrations = new ConcurrentHashMap<>();

  private SchemaRegistry(RegistryClient client) {
    this.client = client;
  }

  /** Returns the registry at {@code urls}: one URL, or several with commas to try in turn. */
  public static SchemaRegistry of(String urls) {
    return of(urls, Map.of());
  }

  /**
   * Returns the registry at {@code urls}, without contacting it yet.
   *
   * @param urls one URL, or several with commas to try in turn
   * @param settings of which these are read: {@code basic.auth.user.info} (as {@code
   *     user:password}), and the {@code location}, {@code password} and {@code type} under {@code
   *     schema.registry.ssl.truststore.} and {@code schema.registry.ssl.keystore.}
   * @throws IllegalArgumentException if a URL is malformed or a store cannot be read
   */
  public static SchemaRegistry of(String urls, Map<String, String> settings) {
    return new SchemaRegistry(new RegistryClient(urls, settings));
  }

  WireSchema wireSchema(SchemaId id, Schema reader) throws UndecodableException {
    Reading key = new Reading(id, reader.getName());
    WireSchema wire = wireSchemas.get(key);
    if (wire == null) {
      wire = resolve(id, reader);
      remember(wireSchemas, key, wire);
    }
    return wire;
  }

  Registration register(String subject, WireSchema wire) {
    Writing key = new Writing(subject, wire);
    Registration registration = registrations.get(key);
    if (registration == null) {
      registration = lookUpOrAdd(subject, wire);
      remember(registrations, key, registration);
    }
    return registration;
  }

  private Registration lookUpOrAdd(String subject, WireSchema wire) {
    try {
      return client.lookUpOrAdd(subject, wire.schema);
    } catch (RegistryFailure e) {
      throw new RegistryUnavailableException(e.getMessage());
    }
  }

  private static <K, V> void remember(Map<K, V> cache, K key, V value) {
    if (cache.size() >= MAX_CACHED) {
      cache.clear();
    }
    cache.put(key, value);
  }

  private WireSchema resolve(SchemaId id, Schema reader) throws UndecodableException {
    try {
      Schema writer = client.fetch(id);
      byte[] header = WireSchema.header(writer);
      return WireSchema.of(reader).stream()
          .filter(released -> Arrays.equals(released.header, header))
          .findFirst()
          .orElseGet(() -> new WireSchema(FormatVersion.LATEST, writer, reader));
    } catch (RegistryFailure e) {
      if (e.kind() == RegistryFailure.Kind.OUTAGE) {
        throw new RegistryUnavailableException(e.getMessage());
      }
      throw new UndecodableException(e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      throw new UndecodableException("The registry's " + id + " is not a usable Avro schema.");
    }
  }
}
