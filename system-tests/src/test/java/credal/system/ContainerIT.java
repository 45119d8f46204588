package credal.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import credal.worker.Delivery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/** The delivery checker against the official Kafka image, set up as in the compose file. */
class ContainerIT {
  /** The settings that Testcontainers must choose itself. */
  private static final String WIRING =
      "KAFKA_(NODE_ID|PROCESS_ROLES|LOG_DIRS|.*LISTENER.*|.*QUORUM.*)";

  private static KafkaContainer kafka;

  @ParameterizedTest
  @EnumSource
  void nothingIsLostWhenAWorkerIsKilled(Delivery delivery) throws Exception {
    assumeTrue(hasDocker(), "no Docker engine is here");
    try (var checker = new DeliveryChecker(bootstrapServers(), delivery);
        var doomed = checker.startWorker();
        var survivor = checker.startWorker()) {
      doomed.awaitReady();
      survivor.awaitReady();
      checker.startLoad();
      checker.awaitProgress(500);
      doomed.kill();
      checker.verify();
    }
  }

  @AfterAll
  static void stopKafka() {
    if (kafka != null) {
      kafka.stop();
    }
  }

  /** Looks for a sign of Docker first, since Testcontainers' own search is slow and noisy. */
  private static boolean hasDocker() {
    boolean signs =
        System.getenv("DOCKER_HOST") != null
            || Files.exists(Path.of("/var/run/docker.sock"))
            || Files.exists(Path.of(System.getProperty("user.home"), ".docker/run/docker.sock"));
    return signs && DockerClientFactory.instance().isDockerAvailable();
  }

  private static String bootstrapServers() throws IOException {
    if (kafka == null) {
      JsonNode service =
          new YAMLMapper()
              .readTree(CommandRun.ROOT.resolve("deploy/compose.yaml").toFile())
              .at("/services/kafka");
      kafka = new KafkaContainer(service.get("image").asText());
      service
          .get("environment")
          .propertyStream()
          .filter(setting -> !setting.getKey().matches(WIRING))
          .forEach(setting -> kafka.addEnv(setting.getKey(), setting.getValue().asText()));
      // The tests' topics have names of their own.
      kafka.addEnv("KAFKA_ERRORS_DEADLETTERQUEUE_TOPIC_NAME_PREFIX", "t");
      var onLoopback = new PortBinding(Ports.Binding.bindIp("127.0.0.1"), ExposedPort.tcp(9092));
      kafka.withCreateContainerCmdModifier(it -> it.getHostConfig().withPortBindings(onLoopback));
      kafka.start();
    }
    return kafka.getBootstrapServers();
  }
}
