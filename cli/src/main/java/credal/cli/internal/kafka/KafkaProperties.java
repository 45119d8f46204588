package credal.cli.internal.kafka;

import credal.cli.CommandFailure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;
import org.jspecify.annotations.Nullable;

/** The settings for Kafka's clients and the schema registry, gathered from where users put them. */
final class KafkaProperties {
  private static final String VARIABLE_PREFIX = "CREDAL_KAFKA_";
  private static final Set<String> FLAG_VARIABLES =
      Set.of("CREDAL_KAFKA_CONFIG", "CREDAL_KAFKA_PROPERTY");
  private static final String JAAS = "sasl.jaas.config";
  private static final Pattern SECRET_NAME =
      Pattern.compile("(password|secret|token|user\\.info|keystore\\.key|jaas\\.config)$");
  private static final Pattern JAAS_SECRET =
      Pattern.compile("(?i)(?:password|secret)\\s*=\\s*[\"']?([^\"']+)");

  private final Map<String, String> values = new HashMap<>();

  /** Flags override variables, which override the file. */
  KafkaProperties(@Nullable Path file, Map<String, String> environment, List<String> flags) {
    if (file != null) {
      Properties stored = read(file);
      stored
          .stringPropertyNames()
          .forEach(name -> values.put(name, stored.getProperty(name).strip()));
    }
    environment.forEach(this::addVariable);
    flags.forEach(this::addFlag);
    checkLogin();
  }

  private static Properties read(Path file) {
    try {
      return parse(Files.readAllBytes(file));
    } catch (NoSuchFileException e) {
      throw new CommandFailure(file + ": no such file of Kafka settings.", e);
    } catch (IOException | IllegalArgumentException e) {
      throw new CommandFailure(file + ": cannot be read as a Java properties file.", e);
    }
  }

  /** Reads Unicode as editors save it, and else Latin-1, as Kafka's own tools do. */
  private static Properties parse(byte[] bytes) throws IOException {
    Properties properties = new Properties();
    boolean wide = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    try {
      var charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      properties.load(new StringReader(text.replaceFirst("^\uFEFF", "")));
    } catch (CharacterCodingException notUnicode) {
      properties.load(new ByteArrayInputStream(bytes));
    }
    return properties;
  }

  private void addVariable(String variable, String value) {
    if (variable.startsWith(VARIABLE_PREFIX)
        && !FLAG_VARIABLES.contains(variable)
        && !value.isEmpty()) {
      String name = variable.substring(VARIABLE_PREFIX.length());
      values.put(name.toLowerCase(Locale.ROOT).replace('_', '.'), value);
    }
  }

  private void addFlag(String flag) {
    int equals = flag.indexOf('=');
    if (equals < 1) {
      throw new CommandFailure("--kafka-property takes NAME=VALUE, such as linger.ms=5.");
    }
    values.put(flag.substring(0, equals).strip(), flag.substring(equals + 1));
  }

  /** Kafka's own complaint would quote the malformed text, which may be the password. */
  private void checkLogin() {
    String login = values.get(JAAS);
    try {
      if (login != null) {
        JaasContext.loadClientContext(Map.of(JAAS, new Password(login)));
      }
    } catch (RuntimeException malformed) {
      throw new CommandFailure(
          JAAS
              + " is malformed, or names a login module that is not allowed. It should read like:"
              + " org.apache.kafka.common.security.plain.PlainLoginModule required"
              + " username=\"NAME\" password=\"PASSWORD\";");
    }
  }

  Map<String, String> all() {
    return Map.copyOf(values);
  }

  /** Leaves out the registry's settings, whose secrets Kafka would not know to hide. */
  Map<String, String> forKafka() {
    return values.entrySet().stream()
        .filter(
            entry -> !entry.getKey().matches("(schema\\.registry|basic\\.auth|bearer\\.auth)\\..*"))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** Hides every secret among the settings, in case a library's message repeats one. */
  String redact(String text) {
    Stream<String> whole =
        values.entrySet().stream()
            .filter(entry -> SECRET_NAME.matcher(entry.getKey()).find())
            .map(Map.Entry::getValue);
    Stream<String> inLogin =
        JAAS_SECRET.matcher(values.getOrDefault(JAAS, "")).results().map(match -> match.group(1));
    String redacted = text;
    for (String secret :
        Stream.concat(whole, inLogin)
            .filter(secret -> !secret.isBlank())
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList()) {
      redacted = redacted.replace(secret, "[hidden]");
    }
    return redacted;
  }
}
