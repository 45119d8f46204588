package credal.broker;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.Feature;
import org.apache.kafka.server.common.ShareVersion;

/** Prepares a cluster's directories, keeping whatever an earlier run left in them. */
final class Storage {
  private Storage() {}

  static void prepare(List<Node> cluster) {
    Node first = cluster.get(0);
    try {
      String clusterId = clusterId(first);
      for (Node node : cluster) {
        if (!Files.exists(identity(node))) {
          format(node, clusterId);
        }
      }
    } catch (Exception e) {
      throw new IllegalStateException(
          "Cannot keep Kafka's data in " + first.directory() + ": " + e.getMessage(), e);
    }
  }

  private static Path identity(Node node) {
    return node.directory().resolve("meta.properties");
  }

  private static String clusterId(Node node) throws IOException {
    Properties identity = new Properties();
    if (Files.exists(identity(node))) {
      try (InputStream in = Files.newInputStream(identity(node))) {
        identity.load(in);
      }
    }
    return identity.getProperty("cluster.id", Uuid.randomUuid().toString());
  }

  private static void format(Node node, String clusterId) throws Exception {
    String directory = Files.createDirectories(node.directory()).toString();
    new Formatter()
        .setPrintStream(
            new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
        .setSupportedFeatures(Feature.PRODUCTION_FEATURES)
        .setFeatureLevel(ShareVersion.FEATURE_NAME, ShareVersion.SV_2.featureLevel())
        .setNodeId(node.id())
        .setClusterId(clusterId)
        .addDirectory(directory)
        .setMetadataLogDirectory(directory)
        .setControllerListenerName(Node.CONTROLLER_LISTENER)
        .run();
  }
}
