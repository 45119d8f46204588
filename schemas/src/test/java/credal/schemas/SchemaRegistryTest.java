package credal.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaRegistryTest {
  private static final byte[] SAMPLE = Samples.latestProblem();
  private static final byte[] BODY = Arrays.copyOfRange(SAMPLE, 10, SAMPLE.length);
  private static final byte[] FRAMED = Samples.join(new byte[] {0, 0, 0, 0, 1}, BODY);

  @AutoClose private final StandInRegistry server = StandInRegistry.start();
  private final Codec<DecisionProblem> codec = codec(server.url(), Map.of());

  SchemaRegistryTest() throws IOException {}

  private static Codec<DecisionProblem> codec(String url, Map<String, String> settings) {
    return Codec.problems().withRegistry(SchemaRegistry.of(url, settings));
  }

  private static void publishSchema(StandInRegistry registry) {
    registry.register(
        "in-value", FormatVersion.LATEST.schema("DecisionProblem").toString(), Map.of());
  }

  @Test
  void speaksThePrefixAndAsksOnce() throws Exception {
    for (int i = 0; i < 3; i++) {
      Encoded encoded = codec.encode(Samples.latest(), Framing.REGISTRY_PREFIX, "in");
      assertThat(encoded.value()).isEqualTo(FRAMED);
      assertThat(encoded.schemaIdHeader()).isEmpty();
      assertThat(codec.decode(FRAMED).framing()).isEqualTo(Framing.REGISTRY_PREFIX);
      assertThat(codec.decode(FRAMED).value()).isEqualTo(Samples.latest());
    }
    assertThat(server.requests())
        .containsExactly(
            "POST /subjects/in-value", "POST /subjects/in-value/versions", "GET /schemas/ids/1");
  }

  @Test
  void speaksTheHeader() throws Exception {
    Encoded encoded = codec.encode(Samples.latest(), Framing.REGISTRY_HEADER, "in");
    byte[] header = encoded.schemaIdHeader().orElseThrow();

    assertThat(encoded.value()).isEqualTo(BODY);
    assertThat(header).isEqualTo(HexFormat.of().parseHex("010000000000000001ffffffffffffffff"));
    assertThat(codec.decode(BODY, header).framing()).isEqualTo(Framing.REGISTRY_HEADER);
    assertThat(codec.decode(SAMPLE, header).framing()).isEqualTo(Framing.SINGLE_OBJECT);
  }

  @Test
  void findsThePublishedSchemaFileWithoutRegistering() throws Exception {
    server.register(
        "in-value", FormatVersion.LATEST.schema("DecisionProblem").toString(), Map.of());
    codec.encode(Samples.latest(), Framing.REGISTRY_PREFIX, "in");
    assertThat(server.requests()).containsExactly("POST /subjects/in-value");
  }

  @Test
  void registersTheLowestVersionThatHoldsAProblem() throws Exception {
    publishSchema(server);
    Encoded encoded = codec.encode(Samples.problem(), Framing.REGISTRY_PREFIX, "in");
    assertThat(encoded.formatVersion()).isEqualTo(1);
    assertThat(codec.decode(encoded.value()).framing().version).isEqualTo(FormatVersion.V1);
  }

  @Test
  void fallsBackOnALaterVersionThatIsRegisteredButNeverOnAnEarlierOne() throws Exception {
    server.register("in-value", FormatVersion.V2.schema("DecisionProblem").toString(), Map.of());
    var sender = codec(server.url(), Map.of("auto.register.schemas", "false"));
    for (int i = 0; i < 3; i++) {
      Encoded encoded = sender.encode(Samples.problem(), Framing.REGISTRY_PREFIX, "in");
      assertThat(encoded.formatVersion()).isEqualTo(2);
      assertThat(codec.decode(encoded.value()).value()).isEqualTo(Samples.problem());
    }
    assertThat(server.requests()).filteredOn(request -> request.startsWith("POST")).hasSize(2);
    assertThatThrownBy(() -> sender.encode(Samples.latest(), Framing.REGISTRY_PREFIX, "in"))
        .isInstanceOf(RegistryUnavailableException.class);
  }

  @Test
  void anUnknownIdIsTheRecordsFault() {
    assertThatThrownBy(() -> codec.decode(FRAMED))
        .isInstanceOf(UndecodableException.class)
        .hasMessageContaining("does not know schema id 1");
  }

  @Test
  void soIsASchemaThatIsNotAvro() {
    server.register("in-value", "syntax = \"proto3\";", Map.of("schemaType", "PROTOBUF"));
    assertThatThrownBy(() -> codec.decode(FRAMED))
        .isInstanceOf(UndecodableException.class)
        .hasMessageContaining("PROTOBUF, not Avro");
  }

  @Test
  void anOutageOrAWrongUrlIsNot() throws Exception {
    publishSchema(server);
    assertUnavailable(codec(server.url() + "/wrong", Map.of()), "check the URL");
    server.setDown(true);
    assertUnavailable(codec, "is failing");
    server.setDown(false);
    assertThat(codec.decode(FRAMED).value()).isEqualTo(Samples.latest());
  }

  @Test
  void triesEachUrlInTurn() throws Exception {
    publishSchema(server);
    StandInRegistry gone = StandInRegistry.start();
    String goneUrl = gone.url();
    gone.close();
    assertUnavailable(codec(goneUrl, Map.of()), "cannot be reached");
    assertThat(codec(goneUrl + "," + server.url(), Map.of()).decode(FRAMED).value())
        .isEqualTo(Samples.latest());
  }

  @Test
  void aForbiddenIdIsTheRecordsFaultUnlessEverythingIsForbidden() {
    server.refuse("GET /schemas/ids/.*", 403, 403, "Forbidden (missing required ACLs)");
    assertThatThrownBy(() -> codec.decode(FRAMED))
        .isInstanceOf(UndecodableException.class)
        .hasMessageContainingAll("schema id 1", "missing required ACLs");
    server.refuse("GET /schemas/types", 403, 403, "Forbidden");
    assertUnavailable(codec, "permission");
  }

  @ParameterizedTest
  @CsvSource({"422, 42205, read-only mode", "403, 40301, denied", "409, 409, incompatible with"})
  void aRefusalToRegisterKeepsTheRegistrysWords(int status, int code, String words) {
    server.refuse("POST .*/versions", status, code, words);
    assertThatThrownBy(() -> codec.encode(Samples.latest(), Framing.REGISTRY_PREFIX, "in"))
        .isInstanceOf(RegistryUnavailableException.class)
        .hasMessageContainingAll("in-value", words)
        .hasMessageNotContaining("check the URL");
  }

  @Test
  void asksTheOtherUrlsAboutAnIdThatOneDoesNotKnow() throws Exception {
    publishSchema(server);
    try (StandInRegistry behind = StandInRegistry.start()) {
      assertThat(codec(behind.url() + "," + server.url(), Map.of()).decode(FRAMED).value())
          .isEqualTo(Samples.latest());
    }
  }

  @Test
  void asksAgainAboutAnIdThatIsNew() throws Exception {
    publishSchema(server);
    server.lagFor(3);
    assertThat(codec.decode(FRAMED).value()).isEqualTo(Samples.latest());
  }

  @Test
  void logsInWithATokenOrWithKafkasLogin() throws Exception {
    publishSchema(server);
    server.requireToken("secret-3");
    var token =
        Map.of("bearer.auth.credentials.source", "STATIC_TOKEN", "bearer.auth.token", "secret-3");
    assertThat(codec(server.url(), token).decode(FRAMED).value()).isEqualTo(Samples.latest());

    server.requireLogin("app:secret \"4\" username=x");
    var inherited =
        Map.of(
            "basic.auth.credentials.source",
            "SASL_INHERIT",
            "sasl.jaas.config",
            "a.Module required password=\"secret \\\"4\\\" username=x\"\n username = 'app';");
    assertThat(codec(server.url(), inherited).decode(FRAMED).value()).isEqualTo(Samples.latest());
  }

  @ParameterizedTest
  @CsvSource({
    "bearer.auth.credentials.source, OAUTHBEARER",
    "bearer.auth.credentials.source, STATIC_TOKEN",
    "bearer.auth.client.secret, secret-5",
    "basic.auth.credentials.source, SASL_INHERIT",
    "basic.auth.credentials.source, CUSTOM",
    "schema.registry.ssl.truststore.certificates, secret-5",
    "value.subject.name.strategy, io.confluent.kafka.serializers.subject.RecordNameStrategy",
    "use.latest.version, true"
  })
  void refusesASettingThatItWouldIgnore(String name, String value) {
    assertThatThrownBy(() -> SchemaRegistry.of(server.url(), Map.of(name, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(name)
        .hasMessageNotContaining("secret-5");
  }

  @Test
  void registersNothingWhenToldNotTo() {
    var reader = codec(server.url(), Map.of("auto.register.schemas", "false"));
    assertThatThrownBy(() -> reader.encode(Samples.latest(), Framing.REGISTRY_PREFIX, "in"))
        .hasMessageContaining("auto.register.schemas");
    assertThat(server.requests()).noneMatch(request -> request.endsWith("/versions"));
  }

  /** The pom gives this JVM a hosts file of its own, in which the name is loopback. */
  @Test
  void aHostsNameMayHaveAnUnderscore() throws Exception {
    publishSchema(server);
    server.requireLogin("app:p@ss");
    String url = server.url().replace("127.0.0.1", "app:p%40ss@schema_registry");
    assertThat(codec(url, Map.of()).decode(FRAMED).value()).isEqualTo(Samples.latest());
  }

  @Test
  void logsInOverTls(@TempDir Path directory) throws Exception {
    TestCertificate certificate = TestCertificate.createIn(directory);
    try (var secure = StandInRegistry.startWithTls(certificate.serverContext())) {
      publishSchema(secure);
      secure.requireLogin("app:secret-1");
      Map<String, String> pem =
          Map.of(
              "schema.registry.ssl.truststore.location",
              certificate.pem().toString(),
              "schema.registry.ssl.truststore.type",
              "PEM");
      Map<String, String> storeAndLogin =
          Map.of(
              "schema.registry.ssl.truststore.location",
              certificate.store().toString(),
              "schema.registry.ssl.truststore.password",
              TestCertificate.PASSWORD,
              "basic.auth.user.info",
              "app:secret-1");

      assertUnavailable(codec(secure.url(), Map.of()), "TLS");
      assertUnavailable(codec(secure.url().replace("//", "//app:secret-2@"), pem), "credentials");
      assertThat(codec(secure.url().replace("//", "//app:secret-1@"), pem).decode(FRAMED))
          .isEqualTo(codec(secure.url(), storeAndLogin).decode(FRAMED));
    }
  }

  @Test
  void aMalformedUrlIsNotRepeated() {
    assertThatThrownBy(() -> SchemaRegistry.of("app:secret 1@host"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageNotContaining("secret")
        .hasNoCause();
  }

  private static void assertUnavailable(Codec<DecisionProblem> codec, String cause) {
    assertThatThrownBy(() -> codec.decode(FRAMED))
        .isInstanceOf(RegistryUnavailableException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("secret");
  }
}
