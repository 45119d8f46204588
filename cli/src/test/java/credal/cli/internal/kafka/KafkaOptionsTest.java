package credal.cli.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credal.cli.CommandFailure;
import credal.cli.internal.option.EnvironmentDefaults;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

class KafkaOptionsTest {
  private static final String LOGIN =
      "sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required ";

  @TempDir Path directory;

  @Command(mixinStandardHelpOptions = true)
  static final class AnyCommand {
    @Mixin KafkaOptions kafka;
  }

  private static KafkaOptions parse(Map<String, String> environment, String... flags) {
    AnyCommand command = new AnyCommand();
    new CommandLine(command)
        .setDefaultValueProvider(new EnvironmentDefaults(environment))
        .parseArgs(flags);
    return command.kafka;
  }

  private String file(String text) throws IOException {
    return Files.writeString(directory.resolve("kafka.properties"), text).toString();
  }

  @Test
  void aFlagBeatsAVariableWhichBeatsTheFileWhichBeatsTheDefault() throws IOException {
    String file = file("bootstrap.servers=file:1\nclient.id=file\nclient.rack=file\nacks=all");
    var environment =
        Map.of(
            "CREDAL_KAFKA_CONFIG", file,
            "CREDAL_BOOTSTRAP_SERVER", "variable:1",
            "CREDAL_KAFKA_CLIENT_ID", "variable",
            "CREDAL_KAFKA_CLIENT_RACK", "variable");

    assertThat(parse(Map.of()).bootstrapServers()).isEqualTo("localhost:9092");
    assertThat(parse(Map.of(), "--kafka-config", file).bootstrapServers()).isEqualTo("file:1");
    assertThat(parse(environment).bootstrapServers()).isEqualTo("variable:1");
    assertThat(
            parse(environment, "--bootstrap-server=flag:1", "--kafka-property=client.id=flag")
                .clientProperties())
        .isEqualTo(
            Map.of(
                "bootstrap.servers", "flag:1",
                "client.id", "flag",
                "client.rack", "variable",
                "acks", "all"));
  }

  @Test
  void anEmptyVariableAndOneNamedLikeHelpAreIgnored() {
    var environment = Map.of("CREDAL_GROUP", "", "CREDAL_VERSION", "1.2", "CREDAL_PARTITIONS", "3");
    assertThat(parse(environment).group()).isEqualTo("credal-workers");
    assertThat(parse(environment).partitions()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "ISO-8859-1,false"})
  void readsTheFileAsEditorsSaveIt(String charset, boolean byteOrderMark) throws IOException {
    String text = (byteOrderMark ? "\uFEFF" : "") + "client.id=caf\u00E9 \r\nacks=1\r\n";
    Path file = Files.writeString(directory.resolve("saved"), text, Charset.forName(charset));
    assertThat(parse(Map.of(), "--kafka-config", file.toString()).clientProperties())
        .containsEntry("client.id", "caf\u00E9")
        .containsEntry("acks", "1");
  }

  @Test
  void secretsAreHiddenAndTheRegistrysDoNotReachKafka() throws IOException {
    String file =
        file(
            LOGIN
                + "username=\"app\" password=\"one 1\";\nssl.key.password=two-2\n"
                + "basic.auth.user.info=app:three-3\nschema.registry.url=http://127.0.0.1:1");
    KafkaOptions options = parse(Map.of(), "--kafka-config", file);

    assertThat(options.redact("app: one 1, two-2, app:three-3"))
        .isEqualTo("app: [hidden], [hidden], [hidden]");
    assertThat(options.registry()).isPresent();
    assertThat(options.clientProperties())
        .containsOnlyKeys("bootstrap.servers", "sasl.jaas.config", "ssl.key.password");
  }

  @ParameterizedTest
  @CsvSource({
    "--kafka-property=" + LOGIN + "username=app password=my secret;, sasl.jaas.config is malformed",
    "--kafka-property=secret, NAME=VALUE",
    "--kafka-config=missing.properties, missing.properties: no such file",
    "--schema-registry=app:secret@registry, URL must look like",
    "--results-topic=credal.problems, their own topic",
    "--problems-topic=a b, cannot name a topic"
  })
  void aMistakeIsNamedWithoutItsSecret(String flag, String message) {
    KafkaOptions options = parse(Map.of(), flag);
    assertThatThrownBy(
            () -> {
              options.topics();
              options.registry();
            })
        .isInstanceOf(CommandFailure.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("secret");
  }
}
