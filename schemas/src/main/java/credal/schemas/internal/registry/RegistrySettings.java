package credal.schemas.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The settings that Confluent's clients take for a registry, as far as they are supported. */
final class RegistrySettings {
  private static final String PREFIX = "schema.registry.";
  private static final String BASIC_SOURCE = "basic.auth.credentials.source";
  private static final String USER_INFO = "basic.auth.user.info";
  private static final String BEARER_SOURCE = "bearer.auth.credentials.source";
  private static final String TOKEN = "bearer.auth.token";
  private static final String AUTO_REGISTER = "auto.register.schemas";

  private static final Map<String, String> BEARER_HEADERS =
      Map.of(
          "bearer.auth.logical.cluster", "target-sr-cluster",
          "bearer.auth.identity.pool.id", "Confluent-Identity-Pool-Id");

  /** Settings that take any value. */
  private static final Pattern FREE =
      Pattern.compile(
          "url|basic.auth.user.info|bearer.auth.(token|logical.cluster|identity.pool.id)"
              + "|ssl.(trust|key)store.(location|password|type)|ssl.key.password");

  /** Settings that take only these values. */
  private static final Map<String, List<String>> CHOICES =
      Map.of(
          BASIC_SOURCE,
          List.of("URL", "USER_INFO", "SASL_INHERIT"),
          BEARER_SOURCE,
          List.of("STATIC_TOKEN"),
          AUTO_REGISTER,
          List.of("true", "false"),
          "use.latest.version",
          List.of("false"),
          "normalize.schemas",
          List.of("false"),
          "use.schema.id",
          List.of("-1"),
          "value.subject.name.strategy",
          List.of("io.confluent.kafka.serializers.subject.TopicNameStrategy"),
          "context.name.strategy",
          List.of("io.confluent.kafka.serializers.context.NullContextNameStrategy"));

  private static final Pattern OF_A_REGISTRY =
      Pattern.compile("(schema\\.registry|basic\\.auth|bearer\\.auth)\\..*|proxy\\.(host|port)");

  private final Map<String, String> values = new HashMap<>();
  private final @Nullable String userInfo;

  /** Takes settings among which may be others, such as Kafka's. */
  RegistrySettings(Map<String, String> all) {
    new TreeMap<>(all).forEach(this::add);
    if (values.containsKey(BEARER_SOURCE) && !values.containsKey(TOKEN)) {
      throw new IllegalArgumentException(BEARER_SOURCE + " is set, but " + TOKEN + " is not.");
    }
    userInfo =
        "SASL_INHERIT".equalsIgnoreCase(values.get(BASIC_SOURCE))
            ? kafkaLogin(all.getOrDefault("sasl.jaas.config", ""))
            : values.get(USER_INFO);
  }

  boolean mayRegister() {
    return !"false".equalsIgnoreCase(values.get(AUTO_REGISTER));
  }

  /** Returns the headers that log in to a URL, which may hold a login of its own. */
  Map<String, String> headers(@Nullable String loginInUrl) {
    String login = loginInUrl == null ? userInfo : loginInUrl;
    String token = values.get(TOKEN);
    Map<String, String> headers = new HashMap<>();
    if (token != null && login != null) {
      throw new IllegalArgumentException(
          "The schema registry has both " + TOKEN + " and a user and password. Set only one.");
    } else if (token != null) {
      headers.put("Authorization", "Bearer " + token.strip());
    } else if (login != null) {
      headers.put(
          "Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
    }
    BEARER_HEADERS.forEach(
        (setting, header) ->
            Optional.ofNullable(values.get(setting)).ifPresent(it -> headers.put(header, it)));
    return headers;
  }

  private void add(String key, String value) {
    String name = key.startsWith(PREFIX) ? key.substring(PREFIX.length()) : key;
    List<String> choices = CHOICES.get(name);
    if (value.isEmpty() || (choices == null && !OF_A_REGISTRY.matcher(key).matches())) {
      return;
    }
    if (choices == null && !FREE.matcher(name).matches()) {
      throw new IllegalArgumentException(
          key + " is a schema registry setting that Credal does not support. Leave it out.");
    }
    if (choices != null && choices.stream().noneMatch(value::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "%s is %s, but Credal supports only %s."
              .formatted(key, value, String.join(", ", choices)));
    }
    values.put(name, value);
  }

  /** Splits the text into words just as Kafka does, so that both see the same password. */
  private static String kafkaLogin(String jaas) {
    StreamTokenizer words = new StreamTokenizer(new StringReader(jaas));
    words.slashSlashComments(true);
    words.slashStarComments(true);
    "-_$".chars().forEach(c -> words.wordChars(c, c));
    Map<String, String> options = new HashMap<>();
    try {
      for (String last = ""; words.nextToken() != StreamTokenizer.TT_EOF; last = words.sval) {
        if (words.ttype == '=' && words.nextToken() != StreamTokenizer.TT_EOF) {
          options.put(last, words.sval);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (options.get("username") == null || options.get("password") == null) {
      throw new IllegalArgumentException(
          BASIC_SOURCE + " is SASL_INHERIT, but sasl.jaas.config has no username and password.");
    }
    return options.get("username") + ":" + options.get("password");
  }
}
