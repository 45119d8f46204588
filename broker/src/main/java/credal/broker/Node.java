package credal.broker;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One member of a local cluster, both broker and controller. */
record Node(int id, Path directory, int clientPort, int internalPort, int controllerPort) {
  static final String HOST = "127.0.0.1";
  static final String CONTROLLER_LISTENER = "CONTROLLER";

  /** Kafka halts on a stray folder among its logs, so each node has a directory to itself. */
  static Node of(int id, Path dataDirectory, int clientPort) {
    Path directory = dataDirectory.resolve("node-" + id).toAbsolutePath();
    return new Node(id, directory, clientPort, Ports.free(), Ports.free());
  }

  /** Returns Kafka's settings for this node as one of {@code cluster}. */
  Map<String, String> settings(List<Node> cluster) {
    Map<String, String> settings = new HashMap<>();
    addAddresses(settings, cluster);
    addReplication(settings, cluster.size());
    addQuickGroups(settings);
    settings.put("log.dirs", directory.toString());
    settings.put("auto.create.topics.enable", "false");
    settings.put("errors.deadletterqueue.topic.name.prefix", "");
    settings.put("message.max.bytes", String.valueOf(17 << 20));
    settings.put("log.cleaner.dedupe.buffer.size", String.valueOf(2 << 20));
    settings.put("broker.heartbeat.interval.ms", "500");
    // After a crash, a node must wait this long before it may register again.
    settings.put("broker.session.timeout.ms", cluster.size() == 1 ? "4000" : "9000");
    // A controlled shutdown needs a quorum, for which a cluster's last node would wait minutes.
    settings.put("controlled.shutdown.enable", String.valueOf(cluster.size() == 1));
    return settings;
  }

  private void addAddresses(Map<String, String> settings, List<Node> cluster) {
    String listeners =
        "CLIENT://%1$s:%2$s,INTERNAL://%1$s:%3$s,CONTROLLER://%1$s:%4$s"
            .formatted(HOST, clientPort, internalPort, controllerPort);
    settings.put("process.roles", "broker,controller");
    settings.put("node.id", String.valueOf(id));
    settings.put("listeners", listeners);
    settings.put("advertised.listeners", listeners);
    settings.put(
        "listener.security.protocol.map",
        "CLIENT:PLAINTEXT,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT");
    settings.put("inter.broker.listener.name", "INTERNAL");
    settings.put("controller.listener.names", CONTROLLER_LISTENER);
    settings.put(
        "controller.quorum.voters",
        cluster.stream()
            .map(node -> node.id + "@" + HOST + ":" + node.controllerPort)
            .collect(Collectors.joining(",")));
  }

  private static void addReplication(Map<String, String> settings, int nodes) {
    int replicas = Math.min(nodes, 3);
    String inSync = String.valueOf(replicas / 2 + 1);
    settings.put("default.replication.factor", String.valueOf(replicas));
    settings.put("min.insync.replicas", inSync);
    settings.put("transaction.state.log.min.isr", inSync);
    settings.put("share.coordinator.state.topic.min.isr", inSync);
    for (String topic :
        List.of("offsets.topic", "transaction.state.log", "share.coordinator.state.topic")) {
      settings.put(topic + ".replication.factor", String.valueOf(replicas));
      settings.put(topic + ".num.partitions", "1");
    }
  }

  /** Groups form at once, and notice a dead member in seconds. */
  private static void addQuickGroups(Map<String, String> settings) {
    settings.put("group.initial.rebalance.delay.ms", "0");
    settings.put("group.min.session.timeout.ms", "1000");
    for (String kind : List.of("group.consumer", "group.share")) {
      settings.put(kind + ".min.session.timeout.ms", "1000");
      settings.put(kind + ".session.timeout.ms", "10000");
      settings.put(kind + ".min.heartbeat.interval.ms", "100");
      settings.put(kind + ".heartbeat.interval.ms", "500");
    }
    settings.put("group.share.min.record.lock.duration.ms", "1000");
    settings.put("group.share.record.lock.duration.ms", "10000");
    settings.put("group.share.assignment.interval.ms", "0");
    settings.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000");
  }
}
