package credal.system;

import static credal.system.Build.CURRENT;
import static credal.system.Build.SECOND_RELEASE;
import static credal.system.ServerProcess.outcome;
import static credal.system.ServerProcess.result;
import static credal.system.WorkerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.worker.Delivery;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two workers and a gateway of the last release, replaced one at a time while clients ask. */
@Tag("long")
class RollingUpgradeIT {

  private static final int CLIENTS = 3;

  private final Traffic traffic = new Traffic(SharedBroker.address());
  private final List<AutoCloseable> started = new ArrayList<>(List.of(traffic));
  private final AtomicInteger asked = new AtomicInteger();
  private Delivery delivery;
  private ServerProcess gateway;
  private Clients clients;

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable part : started) {
      part.close();
    }
  }

  @ParameterizedTest
  @CsvSource({"true, AT_LEAST_ONCE", "false, EXACTLY_ONCE"})
  void noProblemIsLostSetAsideOrAnsweredWrongly(boolean gatewayFirst, Delivery delivery)
      throws IOException {
    this.delivery = delivery;
    List<WorkerProcess> old = List.of(startWorker(SECOND_RELEASE), startWorker(SECOND_RELEASE));
    startGateway(SECOND_RELEASE);
    old.forEach(this::awaitWork);

    if (gatewayFirst) {
      replaceGateway();
    }
    for (WorkerProcess worker : old) {
      awaitWork(startWorker(CURRENT));
      assertThat(worker.terminate()).isZero();
      clients.awaitAnswers();
    }
    if (!gatewayFirst) {
      replaceGateway();
    }
    clients.finish();

    await().atMost(PATIENCE).until(() -> traffic.reader.read().size() == asked.get());
    assertThat(traffic.reader.read().values().stream().flatMap(List::stream))
        .extracting(ConsumerRecord::topic)
        .containsOnly(traffic.names.results());
    if (delivery == Delivery.EXACTLY_ONCE) {
      assertThat(traffic.reader.read().values()).allMatch(replies -> replies.size() == 1);
    }
  }

  /** As in a rollout, the old gateway loses its new requests first, and then must drain. */
  private void replaceGateway() throws IOException {
    ServerProcess old = gateway;
    Clients oldClients = clients;
    startGateway(CURRENT);
    oldClients.finish();
    var inHand =
        send(old, KnownProblems.slow("s" + asked.incrementAndGet(), Duration.ofSeconds(1)));
    await()
        .atMost(PATIENCE)
        .until(() -> inHand.isDone() || old.gauge("credal_http_queue_requests") == 1);
    assertThat(old.terminate()).isZero();
    assertThat(outcome(inHand.join())).isEqualTo("504 TIMED_OUT");
    assertThat(result(inHand.join()).getError()).doesNotContain("No worker answered");
    clients.awaitAnswers();
  }

  private static CompletableFuture<HttpResponse<String>> send(
      ServerProcess server, DecisionProblem problem) {
    return server.post("/v1/solve", ServerProcess.JSON, JsonRecords.write(problem));
  }

  private void startGateway(Build build) throws IOException {
    List<String> flags = new ArrayList<>(traffic.names.flags());
    flags.add("--bootstrap-server=" + traffic.bootstrapServers);
    gateway = new ServerProcess(build, Map.of(), flags);
    started.add(gateway);
    clients = new Clients(gateway.awaitReady());
  }

  private WorkerProcess startWorker(Build build) {
    List<String> flags = new ArrayList<>(traffic.names.flags());
    flags.addAll(List.of("--delivery=" + delivery, "--threads=2"));
    WorkerProcess worker = WorkerProcess.start(build, traffic.bootstrapServers, Map.of(), flags);
    started.add(worker);
    return worker;
  }

  private void awaitWork(WorkerProcess worker) {
    clients.askUntil(() -> worker.metric("credal_results_total") > 5);
  }

  /** Clients that each ask one gateway again soon after they have checked an answer. */
  private final class Clients {
    private final AtomicInteger answers = new AtomicInteger();
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(CLIENTS);
    private volatile Throwable failure;

    Clients(ServerProcess server) {
      started.add(threads::shutdownNow);
      for (int i = 0; i < CLIENTS; i++) {
        threads.scheduleWithFixedDelay(() -> ask(server), 0, 50, TimeUnit.MILLISECONDS);
      }
    }

    private void ask(ServerProcess server) {
      try {
        String id = "p" + asked.incrementAndGet();
        HttpResponse<String> reply = send(server, KnownProblems.quick(id)).join();
        assertThat(outcome(reply)).as(reply.body()).isEqualTo("200 OK");
        assertThat(result(reply).getChoices())
            .isEqualTo(Map.of("MAXIMALITY", KnownProblems.maximal(id)));
        answers.incrementAndGet();
      } catch (RuntimeException | AssertionError e) {
        failure = e;
      }
    }

    /** Waits for a condition, and fails if any client has had anything but its right answer. */
    void askUntil(Callable<Boolean> condition) {
      await().atMost(PATIENCE).until(() -> failure != null || condition.call());
      assertThat(failure).doesNotThrowAnyException();
    }

    void awaitAnswers() {
      int target = answers.get() + 20;
      askUntil(() -> answers.get() >= target);
    }

    void finish() {
      threads.shutdown();
      askUntil(threads::isTerminated);
    }
  }
}
