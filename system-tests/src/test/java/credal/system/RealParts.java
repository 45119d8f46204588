package credal.system;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Other people's programs, fetched with Maven and npm, and run as processes on loopback. */
final class RealParts {
  private static final String SOURCES = "system-tests/src/test/parts";
  private static final Path FETCHED = Path.of("target", "parts").toAbsolutePath();
  private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:";

  private RealParts() {}

  /** A process that serves at an address. */
  record Server(Process process, String address) implements AutoCloseable {
    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
    }
  }

  /** Starts one KRaft node of this Kafka version, with its defaults as far as one node allows. */
  static Server broker(String version, Path data) throws Exception {
    Path file = Files.createDirectories(FETCHED).resolve("kafka-" + version + ".classpath");
    maven(version, "build-classpath", "-Dmdep.outputFile=" + file);
    int port = freePort();
    String settings =
        """
        process.roles=broker,controller
        node.id=1
        listeners=PLAINTEXT://127.0.0.1:%1$s,CONTROLLER://127.0.0.1:%2$s
        advertised.listeners=PLAINTEXT://127.0.0.1:%1$s
        controller.listener.names=CONTROLLER
        controller.quorum.voters=1@127.0.0.1:%2$s
        log.dirs=%3$s
        log.cleaner.enable=false
        group.initial.rebalance.delay.ms=0
        offsets.topic.replication.factor=1
        offsets.topic.num.partitions=1
        transaction.state.log.replication.factor=1
        transaction.state.log.num.partitions=1
        transaction.state.log.min.isr=1
        share.coordinator.state.topic.replication.factor=1
        share.coordinator.state.topic.num.partitions=1
        share.coordinator.state.topic.min.isr=1
        """
            .formatted(port, freePort(), data.resolve("logs"));
    String config = Files.writeString(data.resolve("server.properties"), settings).toString();
    String path = Files.readString(file);
    String cluster = "credalTestClusterId00A";
    String[] format =
        java("-cp", path, "kafka.tools.StorageTool", "format", "-t", cluster, "-c", config);
    CommandRun.program(".", format).expect(0);
    return serve(java("-cp", path, "kafka.Kafka", config), port, "127.0.0.1:" + port);
  }

  /** Starts Apicurio's registry. The address is that of its Confluent API. */
  static Server registry() throws Exception {
    Path home = FETCHED.resolve("apicurio");
    String artifact = "io.apicurio:apicurio-registry-app:2.3.1.Final:tar.gz:all";
    maven(
        "4.2.0",
        "unpack",
        "-Dartifact=" + artifact,
        "-DoutputDirectory=" + home,
        "-DmarkersDirectory=" + home);
    Path jar;
    try (Stream<Path> files = Files.walk(home)) {
      jar = files.filter(it -> it.toString().endsWith("-runner.jar")).findAny().orElseThrow();
    }
    int port = freePort();
    String[] command =
        java(
            "-Dquarkus.http.host=127.0.0.1",
            "-Dquarkus.http.port=" + port,
            "-Dquarkus.oidc.tenant-enabled=false",
            "-jar",
            jar.toString());
    return serve(command, port, "http://127.0.0.1:" + port + "/apis/ccompat/v6");
  }

  /** Starts nginx with these locations. Its access.log has each request's agent, code and line. */
  static Server nginx(Path home, String locations) throws IOException {
    Tools.require("nginx");
    int port = freePort();
    String settings =
        """
        daemon off;
        master_process off;
        pid nginx.pid;
        events {}
        http {
          log_format brief '$http_user_agent $status $request';
          access_log access.log brief;
          client_body_temp_path body;
          proxy_temp_path proxy;
          fastcgi_temp_path fastcgi;
          uwsgi_temp_path uwsgi;
          scgi_temp_path scgi;
          server {
            listen 127.0.0.1:%s;
            %s
          }
        }
        """
            .formatted(port, locations);
    Files.writeString(home.resolve("nginx.conf"), settings);
    String[] command = {"nginx", "-e", "stderr", "-p", home + "/", "-c", "nginx.conf"};
    return serve(command, port, "http://127.0.0.1:" + port);
  }

  /** Runs Confluent's JavaScript serializer or deserializer, and returns what it prints. */
  static String confluentSerde(String... arguments) throws Exception {
    Tools.require("npm");
    Path home = Files.createDirectories(FETCHED.resolve("confluent"));
    for (String file : List.of("package.json", "confluent-serde.js")) {
      Files.write(
          home.resolve(file), Files.readAllBytes(CommandRun.ROOT.resolve(SOURCES).resolve(file)));
    }
    if (!Files.exists(home.resolve("node_modules/.package-lock.json"))) {
      String install = "npm install --silent --ignore-scripts --no-audit --no-fund";
      CommandRun.program(home.toString(), install.split(" ")).expect(0);
    }
    return CommandRun.program(
            home.toString(), join(List.of("node", "confluent-serde.js"), arguments))
        .expect(0)
        .out();
  }

  /** Returns the command for a JVM that starts quickly and leaves the cores to the test. */
  static String[] java(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return join(
        List.of(java, "-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), arguments);
  }

  private static void maven(String brokerVersion, String goal, String... more) throws Exception {
    Tools.require("mvn");
    var command = List.of("mvn", "-B", "-q", "-Dbroker.version=" + brokerVersion, PLUGIN + goal);
    CommandRun.program(SOURCES, join(command, more)).expect(0);
  }

  private static Server serve(String[] command, int port, String address) throws IOException {
    Path log =
        Files.createTempFile(Files.createDirectories(Path.of("target", "logs")), "part", ".log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    await("the port; see " + log)
        .atMost(WorkerProcess.PATIENCE)
        .failFast(() -> !process.isAlive())
        .ignoreExceptions()
        .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    return new Server(process, address);
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static String[] join(List<String> first, String... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toArray(String[]::new);
  }
}
