package credal.system;

import credal.broker.LocalBroker;
import credal.schemas.TestCertificate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.awaitility.Awaitility;

/** A broker that wants TLS and a password, and allows only what has been granted. */
final class SecureBroker implements AutoCloseable {
  /** Part of every password, so that a test can look for any of them. */
  static final String SECRET = "secret-51";

  private static final String MODULE = "org.apache.kafka.common.security.plain.PlainLoginModule";

  private static final String SCRAM_MODULE =
      "org.apache.kafka.common.security.scram.ScramLoginModule";

  final Admin admin;
  private final Path directory;
  private final TestCertificate certificate;
  private final LocalBroker broker;

  SecureBroker(Path directory) throws Exception {
    this.directory = directory;
    certificate = TestCertificate.createIn(directory);
    StringBuilder users = new StringBuilder(MODULE + " required");
    for (String user : List.of("admin", "worker", "sender", "stranger")) {
      users.append(" user_%s=\"%s\"".formatted(user, password(user)));
    }
    broker =
        LocalBroker.start(
            directory,
            0,
            Map.of(
                "listener.security.protocol.map",
                "CLIENT:SASL_SSL,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT",
                "ssl.keystore.location",
                certificate.store().toString(),
                "ssl.keystore.password",
                TestCertificate.PASSWORD,
                "sasl.enabled.mechanisms",
                "PLAIN,SCRAM-SHA-512",
                "listener.name.client.scram-sha-512.sasl.jaas.config",
                SCRAM_MODULE + " required;",
                "listener.name.client.plain.sasl.jaas.config",
                users + ";",
                "authorizer.class.name",
                "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                // The broker's own listeners have no login.
                "super.users",
                "User:admin;User:ANONYMOUS"));
    admin = Admin.create(new HashMap<String, Object>(settings("admin", password("admin"))));
  }

  String address() {
    return broker.bootstrapServers();
  }

  static String password(String user) {
    return user + "-" + SECRET;
  }

  Map<String, String> settings(String user, String password) {
    return new HashMap<>(
        Map.of(
            "bootstrap.servers",
            address(),
            "security.protocol",
            "SASL_SSL",
            "ssl.truststore.location",
            certificate.store().toString(),
            "ssl.truststore.password",
            TestCertificate.PASSWORD,
            "sasl.mechanism",
            "PLAIN",
            "sasl.jaas.config",
            "%s required username=\"%s\" password=\"%s\";".formatted(MODULE, user, password)));
  }

  /** Gives a user a SCRAM password, and returns the settings that log in with it. */
  Map<String, String> scramSettings(String user) {
    var info = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
    var credential = new UserScramCredentialUpsertion(user, info, password(user));
    Traffic.get(admin.alterUserScramCredentials(List.of(credential)).all());
    Map<String, String> settings = settings(user, password(user));
    settings.put("sasl.mechanism", "SCRAM-SHA-512");
    settings.compute("sasl.jaas.config", (name, login) -> login.replace(MODULE, SCRAM_MODULE));
    return settings;
  }

  /** Returns the flag that passes these settings in a file. */
  String configFlag(Map<String, String> settings) throws IOException {
    List<String> lines = settings.entrySet().stream().map(Object::toString).toList();
    return "--kafka-config="
        + Files.write(Files.createTempFile(directory, "", ".properties"), lines);
  }

  /** Allows operations on whatever has a name that starts with {@code prefix}. */
  void allow(String user, ResourceType type, String prefix, AclOperation... operations) {
    for (AclOperation operation : operations) {
      var grant =
          new AclBinding(
              new ResourcePattern(type, prefix, PatternType.PREFIXED),
              new AccessControlEntry("User:" + user, "*", operation, AclPermissionType.ALLOW));
      Traffic.get(admin.createAcls(List.of(grant)).all());
      Awaitility.await()
          .atMost(WorkerProcess.PATIENCE)
          .pollDelay(Duration.ZERO)
          .until(() -> !Traffic.get(admin.describeAcls(grant.toFilter()).values()).isEmpty());
    }
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
    broker.close();
  }
}
