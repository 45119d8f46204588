package credal.schemas.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** Requests to a schema registry. No message from here holds a credential. */
final class RegistryHttp {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final ObjectMapper JSON = new ObjectMapper();

  record Response(String url, int status, JsonNode body) {
    /** Returns the body of a success that has {@code field}. */
    JsonNode bodyWith(String field) throws RegistryFailure {
      if (status / 100 == 2 && body.hasNonNull(field)) {
        return body;
      }
      throw unavailable(url, meaning() + " (HTTP " + status + ")");
    }

    private String meaning() {
      return switch (status) {
        case 401 -> "refused the credentials; check basic.auth.user.info";
        case 403 -> "denied this account permission";
        case 409 -> "holds a schema under that subject with which ours is incompatible";
        default -> status >= 500 ? "is failing" : "did not answer as a registry; check the URL";
      };
    }
  }

  private static final class Endpoint {
    final String url;
    final @Nullable String userInfo;

    Endpoint(URI uri, @Nullable String configuredUserInfo) {
      String port = uri.getPort() < 0 ? "" : ":" + uri.getPort();
      url = uri.getScheme() + "://" + uri.getHost() + port + uri.getRawPath().replaceAll("/+$", "");
      userInfo = uri.getUserInfo() == null ? configuredUserInfo : uri.getUserInfo();
    }
  }

  private final List<Endpoint> endpoints;
  private final HttpClient client;

  RegistryHttp(String urls, Map<String, String> settings) {
    String userInfo =
        settings.getOrDefault(
            "schema.registry.basic.auth.user.info",
            settings.getOrDefault("basic.auth.user.info", ""));
    endpoints =
        Arrays.stream(urls.split(",", -1))
            .map(url -> new Endpoint(parse(url.strip()), userInfo.isEmpty() ? null : userInfo))
            .toList();
    client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .sslContext(RegistryTls.context(settings))
            .build();
  }

  private static URI parse(String url) {
    // The URL may hold a password, so it is not repeated.
    String advice = "A schema registry's URL must look like https://host:port or http://host:port.";
    try {
      URI uri = new URI(url);
      if (uri.getHost() == null || !String.valueOf(uri.getScheme()).matches("https?")) {
        throw new IllegalArgumentException(advice);
      }
      return uri;
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(advice);
    }
  }

  Response get(String path) throws RegistryFailure {
    return send(path, HttpRequest.newBuilder().GET());
  }

  Response post(String path, Schema schema) throws RegistryFailure {
    String body = JSON.createObjectNode().put("schema", schema.toString()).toString();
    return send(
        path,
        HttpRequest.newBuilder()
            .header("Content-Type", MEDIA_TYPE)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private Response send(String path, HttpRequest.Builder request) throws RegistryFailure {
    for (int i = 0; ; i++) {
      boolean last = i == endpoints.size() - 1;
      try {
        Response reply = sendTo(endpoints.get(i), path, request.copy());
        if (last || reply.status() < 500) {
          return reply;
        }
      } catch (RegistryFailure e) {
        if (last) {
          throw e;
        }
      }
    }
  }

  private Response sendTo(Endpoint endpoint, String path, HttpRequest.Builder request)
      throws RegistryFailure {
    String url = endpoint.url + path;
    request.uri(URI.create(url)).header("Accept", MEDIA_TYPE + ", application/json");
    if (endpoint.userInfo != null) {
      byte[] credentials = endpoint.userInfo.getBytes(StandardCharsets.UTF_8);
      request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
    }
    // A request's own timeout ends with the headers, and would wait for ever on a stalled body.
    CompletableFuture<HttpResponse<byte[]>> pending =
        client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    try {
      HttpResponse<byte[]> response = pending.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
      return new Response(url, response.statusCode(), json(response.body()));
    } catch (ExecutionException e) {
      throw unavailable(
          url,
          e.getCause() instanceof SSLException tls
              ? "failed the TLS handshake; check schema.registry.ssl.*: " + tls.getMessage()
              : "cannot be reached");
    } catch (TimeoutException e) {
      throw unavailable(url, "did not answer in " + TIMEOUT.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw unavailable(url, "had not answered when we were interrupted");
    } finally {
      pending.cancel(true);
    }
  }

  private static JsonNode json(byte[] body) {
    try {
      return JSON.readTree(body);
    } catch (IOException notJson) {
      return MissingNode.getInstance();
    }
  }

  private static RegistryFailure unavailable(String url, String what) {
    return new RegistryFailure(
        RegistryFailure.Kind.OUTAGE, "The schema registry at " + url + " " + what + ".");
  }
}
