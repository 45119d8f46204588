package credal.system;

import static credal.system.SecureBroker.SECRET;
import static org.apache.kafka.common.acl.AclOperation.ALTER_CONFIGS;
import static org.apache.kafka.common.acl.AclOperation.CREATE;
import static org.apache.kafka.common.acl.AclOperation.DESCRIBE;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.apache.kafka.common.resource.ResourceType.GROUP;
import static org.apache.kafka.common.resource.ResourceType.TOPIC;
import static org.apache.kafka.common.resource.ResourceType.TRANSACTIONAL_ID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.broker.LocalBroker;
import credal.schemas.TestCertificate;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** TLS, SASL and permissions, for {@code submit} and for a worker in a process of its own. */
@Tag("long")
class SecurityIT {
  @AutoClose private static SecureBroker broker;
  private static String problemFile;

  private final TopicNames names = TopicNames.fresh();

  @BeforeAll
  static void startBroker(@TempDir Path directory) throws Exception {
    broker = new SecureBroker(directory);
    problemFile =
        Files.writeString(directory.resolve("one.json"), KafkaCommandsIT.problem("only"))
            .toString();
  }

  /** Grants what docs/kafka.md lists, and no more. */
  @ParameterizedTest
  @EnumSource
  void theDocumentedPermissionsSufficeAndNoSecretShows(Delivery delivery) throws Exception {
    broker.allow("worker", TOPIC, names.problems(), READ, CREATE);
    broker.allow("worker", TOPIC, names.results(), WRITE, CREATE);
    broker.allow("worker", TOPIC, names.deadLetters(), WRITE, CREATE);
    broker.allow("worker", GROUP, names.group(), READ);
    if (delivery == Delivery.EXACTLY_ONCE) {
      broker.allow("worker", TRANSACTIONAL_ID, names.group() + "-", WRITE);
    } else if (delivery == Delivery.QUEUE) {
      broker.allow("worker", GROUP, names.group(), ALTER_CONFIGS);
      broker.allow("worker", TOPIC, names.deadLetters(), ALTER_CONFIGS);
    }
    broker.allow("sender", TOPIC, names.problems(), WRITE);
    broker.allow("sender", TOPIC, names.results(), READ);

    try (WorkerProcess worker =
        startWorker(login("worker"), "--delivery=" + delivery, "--log-level=debug")) {
      worker.awaitReady();
      CommandRun run = submit(login("sender")).expect(0);

      assertThat(run.out()).contains("only");
      assertThat(run.out() + run.err() + worker.metrics() + worker.log()).doesNotContain(SECRET);
    }
  }

  @Test
  void scramWorks() throws Exception {
    Map<String, String> settings = broker.scramSettings("scram");
    broker.allow("scram", TOPIC, names.group(), READ, WRITE, CREATE);
    broker.allow("scram", GROUP, names.group(), READ);
    try (WorkerProcess worker = startWorker(settings)) {
      worker.awaitReady();
      assertThat(submit(settings).expect(0).out()).contains("only");
    }
  }

  @Test
  void aClientCertificateWorksAndItsLackIsNamed(@TempDir Path directory) throws Exception {
    String store = TestCertificate.createIn(directory).store().toString();
    Map<String, String> trust =
        Map.of(
            "ssl.truststore.location", store, "ssl.truststore.password", TestCertificate.PASSWORD);
    Map<String, String> identity =
        Map.of("ssl.keystore.location", store, "ssl.keystore.password", TestCertificate.PASSWORD);
    Map<String, String> server = new HashMap<>(trust);
    server.putAll(identity);
    server.put("ssl.client.auth", "required");
    server.put(
        "listener.security.protocol.map", "CLIENT:SSL,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT");
    try (LocalBroker strict = LocalBroker.start(directory, 0, server)) {
      Map<String, String> client = new HashMap<>(trust);
      client.putAll(
          Map.of("bootstrap.servers", strict.bootstrapServers(), "security.protocol", "SSL"));
      assertSubmitRefused(client, "TLS handshake", "ssl.");
      client.putAll(identity);
      try (Worker worker = names.worker(client, Delivery.AT_LEAST_ONCE).partitions(1).start()) {
        await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);
        assertThat(submit(client).expect(0).out()).contains("only");
      }
    }
  }

  @Test
  void aWrongPasswordIsNamed() throws Exception {
    assertBothRefused(broker.settings("worker", "wrong-" + SECRET), "credentials", "sasl.");
  }

  @Test
  void anUntrustedCertificateIsNamed() throws Exception {
    Map<String, String> settings = login("worker");
    settings.keySet().removeIf(name -> name.startsWith("ssl."));
    assertBothRefused(settings, "TLS handshake", "ssl.");
  }

  @Test
  void aMissingPermissionIsNamed() throws Exception {
    assertBothRefused(login("stranger"), "permission", names.problems());
  }

  @Test
  void submitNamesEachPermissionThatItLacks() throws Exception {
    broker.allow("stranger", TOPIC, names.group(), DESCRIBE);
    assertSubmitRefused(login("stranger"), "no permission to create", names.problems());
    broker.allow("stranger", TOPIC, names.group(), CREATE);
    broker.allow("stranger", TOPIC, names.problems(), WRITE);
    assertSubmitRefused(login("stranger"), "no permission to read", names.results());
    broker.allow("sender", TOPIC, names.group(), READ);
    assertSubmitRefused(login("sender"), "no permission to write", names.problems());
  }

  @Test
  void aWrongStorePasswordIsNamed() throws Exception {
    Map<String, String> settings = login("sender");
    settings.put("ssl.truststore.password", "wrong-" + SECRET);
    assertSubmitRefused(settings, "password was incorrect");
  }

  private static Map<String, String> login(String user) {
    return broker.settings(user, SecureBroker.password(user));
  }

  private void assertBothRefused(Map<String, String> settings, String... words) throws IOException {
    try (WorkerProcess worker = startWorker(settings)) {
      assertSubmitRefused(settings, words);
      assertThat(worker.awaitExit()).isEqualTo(2);
      assertThat(worker.log()).contains(words).doesNotContain(SECRET, "\tat ");
    }
  }

  private void assertSubmitRefused(Map<String, String> settings, String... words)
      throws IOException {
    assertThat(submit(settings).expect(2).err()).contains(words).doesNotContain(SECRET);
  }

  private CommandRun submit(Map<String, String> settings) throws IOException {
    return CommandRun.credal(names.flags(), "submit", broker.configFlag(settings), problemFile);
  }

  /** Passes the login in a variable and the rest in a file, as a deployment would. */
  private WorkerProcess startWorker(Map<String, String> settings, String... more)
      throws IOException {
    Map<String, String> inFile = new HashMap<>(settings);
    var variables = Map.of("CREDAL_KAFKA_SASL_JAAS_CONFIG", inFile.remove("sasl.jaas.config"));
    List<String> flags = new ArrayList<>(names.flags());
    flags.addAll(List.of(broker.configFlag(inFile), "--partitions=1", "--threads=1"));
    flags.addAll(List.of(more));
    return WorkerProcess.start(broker.address(), variables, flags);
  }
}
