package credal.schemas.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** TLS for a schema registry, from settings with the names that Confluent's clients use. */
final class RegistryTls {
  private static final String TRUSTSTORE = "schema.registry.ssl.truststore";
  private static final String KEYSTORE = "schema.registry.ssl.keystore";

  private RegistryTls() {}

  static SSLContext context(Map<String, String> settings) {
    try {
      var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store(settings, TRUSTSTORE));
      var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      char[] keyPassword = secret(settings, "schema.registry.ssl.key.password");
      keys.init(
          store(settings, KEYSTORE),
          keyPassword == null ? secret(settings, KEYSTORE + ".password") : keyPassword);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException("Check schema.registry.ssl.*: " + e.getMessage(), e);
    }
  }

  /** Returns null, which stands for the JVM's own store, if none is set. */
  private static @Nullable KeyStore store(Map<String, String> settings, String name) {
    String location = settings.get(name + ".location");
    if (location == null) {
      return null;
    }
    String type = settings.getOrDefault(name + ".type", KeyStore.getDefaultType());
    try (InputStream in = Files.newInputStream(Path.of(location))) {
      if (name.equals(TRUSTSTORE) && type.equalsIgnoreCase("PEM")) {
        return certificates(in);
      }
      KeyStore store = KeyStore.getInstance(type);
      store.load(in, secret(settings, name + ".password"));
      return store;
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalArgumentException(
          "Cannot read %s.location %s as %s; check the path, type and password."
              .formatted(name, location, type),
          e);
    }
  }

  private static KeyStore certificates(InputStream pem)
      throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
      store.setCertificateEntry("certificate-" + store.size(), each);
    }
    return store;
  }

  private static char @Nullable [] secret(Map<String, String> settings, String name) {
    String value = settings.get(name);
    return value == null ? null : value.toCharArray();
  }
}
