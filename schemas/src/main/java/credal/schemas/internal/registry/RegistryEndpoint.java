package credal.schemas.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One of a registry's URLs. No message from here holds a credential. It uses the JDK's older HTTP
 * client, since the newer refuses a host with an underscore, as Compose often names them.
 */
final class RegistryEndpoint {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final int MAX_BODY_BYTES = 8 << 20;
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final Pattern AUTHORITY =
      Pattern.compile("(?:(.*)@)?((?:[\\w.-]+|\\[[^\\]]+\\])(?::\\d{1,5})?)");
  private static final ObjectMapper JSON = new ObjectMapper();

  record Response(int status, JsonNode body) {}

  private final String base;
  private final Map<String, String> headers;
  private final SSLSocketFactory tls;

  RegistryEndpoint(String url, RegistrySettings settings, SSLSocketFactory tls) {
    // The URL may hold a password, so it is not repeated.
    String advice = "A schema registry's URL must look like https://host:port or http://host:port.";
    try {
      URI uri = new URI(url);
      Matcher authority = AUTHORITY.matcher(Objects.requireNonNullElse(uri.getRawAuthority(), ""));
      if (!authority.matches() || !String.valueOf(uri.getScheme()).matches("https?")) {
        throw new IllegalArgumentException(advice);
      }
      base = uri.getScheme() + "://" + authority.group(2) + uri.getRawPath().replaceAll("/+$", "");
      String login = authority.group(1);
      headers =
          settings.headers(login == null ? null : new URI("/" + login).getPath().substring(1));
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(advice);
    }
    this.tls = tls;
  }

  /** Posts the schema to this path, or with none gets it. */
  Response send(String path, @Nullable Schema schema) throws RegistryFailure {
    try {
      HttpURLConnection connection = open(path);
      try {
        if (schema != null) {
          connection.setRequestProperty("Content-Type", MEDIA_TYPE);
          connection.setDoOutput(true);
          JSON.writeValue(connection.getOutputStream(), Map.of("schema", schema.toString()));
        }
        int status = connection.getResponseCode();
        InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream();
        return new Response(status, body == null ? MissingNode.getInstance() : json(read(body)));
      } catch (IOException e) {
        connection.disconnect();
        throw e;
      }
    } catch (SocketTimeoutException e) {
      throw outage("did not answer in " + TIMEOUT.toSeconds() + " s");
    } catch (SSLException e) {
      throw outage("failed the TLS handshake; check schema.registry.ssl.*: " + e.getMessage());
    } catch (IOException | IllegalArgumentException e) {
      throw outage("cannot be reached");
    }
  }

  RegistryFailure outage(String what) {
    return failure(RegistryFailure.Kind.OUTAGE, what + ".");
  }

  RegistryFailure failure(RegistryFailure.Kind kind, String what) {
    return new RegistryFailure(kind, "The schema registry at " + base + " " + what);
  }

  private HttpURLConnection open(String path) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(base + path).toURL().openConnection();
    if (connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(tls);
    }
    connection.setConnectTimeout((int) TIMEOUT.toMillis());
    connection.setReadTimeout((int) TIMEOUT.toMillis());
    connection.setInstanceFollowRedirects(false);
    connection.setRequestProperty("Accept", MEDIA_TYPE + ", application/json");
    headers.forEach(connection::setRequestProperty);
    return connection;
  }

  /** The connection's own timeout starts again with each byte, so a trickle would never end. */
  private static byte[] read(InputStream body) throws IOException {
    long start = System.nanoTime();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] chunk = new byte[8192];
    try (body) {
      for (int n = body.read(chunk);
          n >= 0 && bytes.size() < MAX_BODY_BYTES;
          n = body.read(chunk)) {
        if (System.nanoTime() - start > TIMEOUT.toNanos()) {
          throw new SocketTimeoutException();
        }
        bytes.write(chunk, 0, n);
      }
    }
    return bytes.toByteArray();
  }

  private static JsonNode json(byte[] body) {
    try {
      return JSON.readTree(body);
    } catch (IOException notJson) {
      return MissingNode.getInstance();
    }
  }
}
